# The checker. It confirms that `index` is the balancing index of A, in two halves: a combination
# of copies reaches that total, and an obstruction rules out every smaller one. Its data:
#
#   A, n, kind       the object, the number of points, and "matrix" or another kind of object
#   generators       of the group of allowed permutations, or fail if all are allowed
#   average          whether the target is A's average under that group, and not under all
#   products         the combination, a sum of products [gadget, placements] in the group ring;
#                    each factor is a table [points, coefficients, places] of permutations
#   weights, modulus the obstruction, a linear function phi; for a hypergraph with no group, phi
#                    is a function of the graph in which its shadows end
#   order            with no group, the n that the obstruction was made for
#   basis            with a group, a lattice that holds the differences between copies
#   statement        what balindex says that this proves, or fail
#
# Points count from 1, and a permutation is the list of its images.
# Other names start in lower case, so that none is taken by GAP or by one of its packages.

SetPrintFormattingStatus("*stdout*", false);
need := function(condition, reason)
  if not condition then
    Print("REJECTED: ", reason, "\n");
    ForceQuitGap(1);
  fi;
end;;

need(index > 0, "the index is not positive");
need(modulus > 0, "the modulus is not positive");
isPoints := list -> IsDuplicateFreeList(list) and ForAll(list, x -> x in [1 .. n]);;
# Two generators of the symmetric group.
symmetric := [Concatenation(Reversed([1 .. Minimum(2, n)]), [3 .. n]), Concatenation([2 .. n], [1])];;

# copyOf(X, images) is the permuted copy of X. An object that is no matrix is stored as one row,
# with a value for each of `cells`. In those, points count from 0.
sources := fail;;
sorted := fail;;
positions := fail;;
if kind = "matrix" then
  need(n > 0 and Length(A) = n and ForAll(A, row -> Length(row) = n), "the matrix is not square");
  copyOf := {X, images} -> X{images}{images};;
else
  isCell := function(cell)
    if ForAny(cell, x -> x < 0) then return false; fi;
    if kind = "polynomial" then return Length(cell) = n; fi;
    if kind = "matrices" then return Length(cell) = 3 and cell[2] < n and cell[3] < n; fi;
    if kind = "hypergraph" then return IsSSortedList(cell) and ForAll(cell, x -> x < n); fi;
    return kind = "tensor" and Length(cell) = Length(cells[1]) and ForAll(cell, x -> x < n);
  end;;
  imageOf := function(cell, images)
    if kind = "polynomial" then return Permuted(cell, PermList(images)); fi;
    if kind = "matrices" then return [cell[1], images[cell[2] + 1] - 1, images[cell[3] + 1] - 1]; fi;
    if kind = "hypergraph" then return Set(cell, x -> images[x + 1] - 1); fi;
    return List(cell, x -> images[x + 1] - 1);
  end;;
  need(n > 0 and cells <> [] and ForAll(cells, isCell) and IsDuplicateFreeList(cells)
       and List(A, Length) = [Length(cells)], "the cells are malformed");
  sorted := ShallowCopy(cells);;
  positions := [1 .. Length(cells)];;
  SortParallel(sorted, positions);
  need(ForAll(symmetric, g -> Set(cells, cell -> imageOf(cell, g)) = sorted),
       "the cells are not closed under all permutations");
  sources := images -> List(cells, cell -> positions[PositionSorted(sorted, imageOf(cell, images))]);;
  copyOf := {X, images} -> [X[1]{sources(images)}];;
fi;
width := Length(A[1]);;
byShadows := kind <> "matrix" and generators = fail;;
need(not byShadows or (kind = "hypergraph" and cells[1] <> [] and Length(Set(cells, Length)) = 1),
     "the object is no hypergraph with edges of one size");
if generators <> fail then
  need(ForAll(generators, g -> Length(g) = n and isPoints(g)), "a generator is no permutation");
  G := Group(List(generators, PermList), ());;
fi;

# Term t of a table sends each place to its point, and the leftover points to the leftover places.
placesOf := function(table, t)
  local places;
  places := List(table[3], column -> column[t]);
  need(isPoints(places), "a term is not a permutation");
  return places;
end;;
imageList := function(table, t)
  local images, places;
  places := placesOf(table, t);
  images := List([1 .. n], x -> x);
  images{places} := table[1];
  images{Filtered(table[1], x -> not x in places)} := Filtered(places, x -> not x in table[1]);
  need(generators = fail or PermList(images) in G, "a term is not in the group");
  return images;
end;;
# The sum of the copies of X under a table's terms, each times its coefficient.
act := {X, table} -> Sum([1 .. Length(table[2])],
                         t -> table[2][t] * copyOf(X, imageList(table, t)), 0 * A);;
# The same sum for a hypergraph, which moves only the cells where X is not 0. The copy has the value
# of a cell at that cell's preimage.
actOnEdges := function(X, table)
  local sum, used, t, inverse, k, at;
  sum := ListWithIdenticalEntries(width, 0);
  used := PositionsProperty(X[1], x -> x <> 0);
  for t in [1 .. Length(table[2])] do
    inverse := ListPerm(PermList(imageList(table, t)) ^ -1, n) - 1;
    for k in used do
      at := positions[PositionSorted(sorted, Set(inverse{cells[k] + 1}))];
      sum[at] := sum[at] + table[2][t] * X[1][k];
    od;
  od;
  return [sum];
end;;
if byShadows then act := actOnEdges; fi;

# First half: the combination has `index` copies and equals index times the average.
total := 0 * A;;
copies := 0;;
value := fail;;
for product in products do
  for table in product do
    need(isPoints(table[1]) and Length(table[3]) = Length(table[1])
         and ForAll(table[3], column -> Length(column) = Length(table[2])), "a table is malformed");
  od;
  value := act(A, product[1]);
  table := product[2];
  copies := copies + Sum(product[1][2]) * Sum(table[2]);
  rest := Difference([1 .. n], table[1]);
  if kind = "matrix" and generators = fail
     and ForAll(rest, x -> IsZero(value[x]) and IsZero(value{[1 .. n]}[x])) then
    # The gadget left only the rows and columns of the table's points, so move those alone.
    small := copyOf(value, table[1]);
    for t in [1 .. Length(table[2])] do
      places := placesOf(table, t);
      if places <> [] then
        total{places}{places} := copyOf(total, places) + table[2][t] * small;
      fi;
    od;
  else
    total := total + act(value, table);
  fi;
od;

# The target has, at each cell, the mean of A over the orbit of that cell.
if kind <> "matrix" then
  averaging := symmetric;;
  if average then averaging := generators; fi;
  orbits := OrbitsDomain(Group(List(averaging, g -> PermList(sources(g))), ()), [1 .. width]);;
  orbits := Set(orbits, orbit -> Set(orbit, k -> [1, k]));;
elif average then
  orbits := OrbitsDomain(G, Tuples([1 .. n], 2), OnTuples);;
else
  orbits := Filtered([List([1 .. n], i -> [i, i]), Arrangements([1 .. n], 2)], o -> o <> []);;
fi;
target := NullMat(Length(A), width);;
for orbit in orbits do
  mean := Sum(orbit, cell -> A[cell[1]][cell[2]]) / Length(orbit);
  for cell in orbit do target[cell[1]][cell[2]] := mean; od;
od;
need(copies = index, "the coefficients do not sum to the index");
need(total = index * target, "the combination is not the index times the average");

# Second half. The shadow of a hypergraph gives each set with one point fewer the sum over the edges
# that contain it. A combination of total C that balances A also balances each shadow. Its values
# there are C times the mean, and also C times the first value modulo the gcd of the differences.
# That forces a divisor of C. The shadows end in a graph, which then takes the place of A.
# Large edges are first replaced by their complements, which have the same balancings.
divisor := 1;;
if byShadows then
  edges := cells;;
  values := A[1];;
  if 2 * Length(edges[1]) > n + 1 then
    edges := List(edges, edge -> Difference([0 .. n - 1], edge));
  fi;
  while Length(edges[1]) > 2 do
    spacing := Gcd(values - values[1]);
    if spacing <> 0 then
      divisor := Lcm(divisor, DenominatorRat((Sum(values) / Length(values) - values[1]) / spacing));
    fi;
    faces := Set(Combinations([0 .. n - 1], Length(edges[1]) - 1));
    sums := ListWithIdenticalEntries(Length(faces), 0);
    for k in [1 .. Length(edges)] do
      for x in edges[k] do
        at := PositionSorted(faces, Difference(edges[k], [x]));
        sums[at] := sums[at] + values[k];
      od;
    od;
    edges := faces;
    values := sums;
  od;
  A := NullMat(n, n);;
  target := NullMat(n, n);;
  mean := Sum(values) / Length(values);;
  for k in PositionsProperty(edges, edge -> edge <> []) do
    ends := [Minimum(edges[k]), Maximum(edges[k])] + 1;    # An edge of one point is a loop.
    for at in [ends, Reversed(ends)] do
      A[at[1]][at[2]] := values[k];
      target[at[1]][at[2]] := mean;
    od;
  od;
  copyOf := {X, images} -> X{images}{images};;
fi;

# phi takes one value modulo 1 on all copies. So if a combination of total C equals C times the
# target, then C * (phi(A) - phi(target)) is an integer.
if generators = fail then
  w := weights / modulus;;    # diagonal, row, column, forward, backward, triangles
  need(order = n, "the obstruction is made for another order");
  need(n >= 3 or IsZero(w{[4 .. 6]}), "the obstruction needs three points");
  pair := {X, i, j} -> w[4] * X[i][j] + w[5] * X[j][i];;
  tri := {X, j, k} -> X[1][j] + X[j][k] + X[k][1] - X[j][1] - X[k][j] - X[1][k];;
  phi := function(X)
    local value;
    value := w[1] * X[1][1] + Sum([2 .. n], j -> w[2] * X[1][j] + w[3] * X[j][1]);
    if n >= 3 then
      value := value + pair(X, 1, 2) + pair(X, 3, 1) - pair(X, 3, 2);
    fi;
    if w[6] <> 0 then
      value := value + w[6] * Sum([2 .. n], j -> Sum([j + 1 .. n], k -> tri(X, j, k)));
    fi;
    return value;
  end;;
  if n <= 6 then
    tried := PermutationsList([1 .. n]);;
  else
    # These two conditions make phi(A^sigma) depend on sigma(1) alone, modulo 1.
    p := Concatenation([0, pair(A, 2, 3) - pair(A, 1, 3)],
                       List([3 .. n], i -> pair(A, i, 2) - pair(A, 1, 2)));;
    q := Concatenation([pair(A, 2, 1) - p[2]], List([2 .. n], j -> pair(A, 1, j)));;
    for i in [1 .. n] do
      need(ForAll([1 .. n], j -> i = j or IsInt(pair(A, i, j) - p[i] - q[j])),
           "the obstruction changes with a box");
      need(ForAll([1 .. n], j -> IsInt(2 * w[6] * tri(A, i, j))),
           "the obstruction changes with a triangle");
    od;
    tried := List([2 .. n], r -> ListPerm((1, r), n));;
  fi;
  start := phi(A);;
  need(ForAll(tried, images -> IsInt(phi(copyOf(A, images)) - start)),
       "the obstruction is not constant on the copies");
else
  need(ForAll(Concatenation([weights], basis), row -> Length(row) = Length(A) * width),
       "the obstruction is malformed");
  phi := X -> weights * Concatenation(X) / modulus;;
  asMatrix := vector -> List([0 .. Length(A) - 1], i -> vector{i * width + [1 .. width]});;
  inLattice := function(X)
    local vector, row, j;
    vector := Concatenation(X);
    for row in Filtered(basis, row -> not IsZero(row)) do
      j := PositionNonZero(row);
      vector := vector - QuoInt(vector[j], row[j]) * row;
    od;
    return IsZero(vector);
  end;;
  # If the lattice passes this test, it holds the difference between A and any allowed copy.
  for g in generators do
    need(inLattice(copyOf(A, g) - A) and ForAll(basis, row -> inLattice(copyOf(asMatrix(row), g))),
         "the obstruction's lattice is not closed under the group");
  od;
  need(ForAll(basis, row -> IsInt(phi(asMatrix(row)))),
       "the obstruction is not constant on the copies");
fi;
need(Lcm(divisor, DenominatorRat(phi(A) - phi(target))) = index,
     "the obstruction does not force the index");

# Put what has been checked into words. If balindex made a statement, the two must agree.
# The bytes \316\273 are the letter lambda in UTF-8.
cyclesOf := g -> Concatenation(List(Filtered(Cycles(PermList(g), [1 .. n]), c -> Length(c) > 1),
  c -> Concatenation("(", JoinStringsWithSeparator(List(c, String), " "), ")")));;
words := "bal = ";;
if generators <> fail and n > 1 and not IsSubset(generators, symmetric) then
  moving := Filtered(List(generators, cyclesOf), text -> text <> "");
  words := "under the trivial group, ";
  if moving <> [] then
    words := Concatenation("under the group generated by ", JoinStringsWithSeparator(moving, ", "),
                           " on points counted from 1, ");
  fi;
  if average then Append(words, "with that group's own average as the target, "); fi;
  Append(words, "the index is ");
else
  average := false;
fi;
Append(words, String(index));
commas := list -> JoinStringsWithSeparator(List(list, String), ", ");;
orbitOf := function(cell)
  if kind = "hypergraph" then return Concatenation("edges of size ", String(Length(cell))); fi;
  if kind = "matrices" then
    return Concatenation("the ", ["diagonal", "pairs"][Length(Set(cell{[2, 3]}))], " of matrix ",
                         String(cell[1]));
  elif kind = "tensor" then
    return Concatenation("the cells (", commas(List(cell,
      x -> ["ijklmnopqrstuvwxyz"[Position(DuplicateFreeList(cell), x)]])), ")");
  elif IsZero(cell) then
    return "the constant term";
  fi;
  return Concatenation("monomials of type (",
                       commas(Reversed(SortedList(Filtered(cell, e -> e > 0)))), ")");
end;;
if kind = "matrix" then
  noun := "pair";;
  covered := Difference(List(Arrangements([1 .. n], 2), cell -> total[cell[1]][cell[2]]), [0]);;
else
  noun := "cell";;
  covered := Difference(total[1], [0]);;
fi;
if kind <> "matrix" and not average and covered <> [] then
  firsts := Filtered(List(orbits, orbit -> orbit[1][2]), k -> total[1][k] <> 0);;
  Append(words, Concatenation(", \316\273 = ", commas(List(firsts,
    k -> Concatenation(String(total[1][k]), " on ", orbitOf(cells[k]))))));
elif Length(covered) > 1 then
  Append(words, Concatenation(", and \316\273 differs between ", noun, "s"));
else
  Append(words, Concatenation(", \316\273 = ", String(Sum(covered))));
  if average then Append(words, Concatenation(" on each ", noun, " where the target is not 0")); fi;
fi;
need(statement = fail or statement = words, "the statement is not what was checked");

if kind <> "matrix" then words := Concatenation("for the ", kind, ", ", words); fi;
Print("VERIFIED: ", words, "\n");
QuitGap(0);
