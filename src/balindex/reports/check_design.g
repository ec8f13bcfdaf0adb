# The checker. It lists the orbit of each base block, counts a repeated copy once, and compares the
# total with the host. Its data are described above.
#
# A certificate of format version 1 has loops = fail. It claims only that all points get the same
# weight of loops, and its lambda may be any integer.
#
# Names other than G start in lower case, so that none is taken by GAP or by one of its packages.

if not IsBound(keepOpen) then
  OnBreak := function() ForceQuitGap(2); end;
  SetPrintFormattingStatus("*stdout*", false);
fi;
reject := function(reason...)
  Print("REJECTED: ", Concatenation(List(reason, String)), "\n");
  if IsBoundGlobal("keepOpen") then ErrorNoReturn("this is no design"); fi;
  ForceQuitGap(1);
end;;
need := function(condition, reason...)
  if not condition then CallFuncList(reject, reason); fi;
end;;

# Whether a list holds distinct numbers from 1..last.
isPoints := {list, last} -> ForAll(list, x -> x in [1 .. last]) and IsDuplicateFreeList(list);;
# The points of an edge increase, except in a digraph. An edge of the host has `rank` points.
asEdge := Set;;
if kind = "digraph" then asEdge := IdFunc; fi;
rank := 2;;
if kind = "hypergraph" then rank := Maximum(Concatenation([2], List(edges, Length))); fi;
areEdges := {list, values, last} -> Length(values) = Length(list) and ForAll(values, IsInt)
  and not 0 in values and Length(Set(list)) = Length(list)
  and ForAll(list, e -> Length(e) in [1 .. rank] and isPoints(e, last) and e = asEdge(e));;

need(kind in ["graph", "digraph", "hypergraph"] and k in [0 .. n] and areEdges(edges, weights, k),
     "the ", kind, " is malformed");
need(n > 0 and isPoints(Concatenation(parts), n) and ForAll(parts, part -> Length(part) > 1)
     and areEdges(extraEdges, extraWeights, n), "the host is malformed");
need(lambda > 0 or loops = fail, "lambda is not positive");
need(lambda = 0 or n > 1, "lambda is not 0, although there is no pair of points");
need(ForAll(generators, g -> IsPerm(g) and LargestMovedPoint(g) <= n),
     "a generator is not a permutation of the points");
G := Group(generators, ());;

# A product is a pair of tables [points, coefficients, places]. Term t of a table moves points[a]
# to places[a][t], and the leftover places to the leftover points, in order. A product has a block
# for each pair of terms: the vertices, moved by the first term and then by the second.
termsOf := function(table)
  local points, terms, t, places;
  points := table[1];
  need(isPoints(points, n) and Length(table[3]) = Length(points)
       and ForAll(table[3], column -> Length(column) = Length(table[2])), "a table is malformed");
  terms := [];
  for t in [1 .. Length(table[2])] do
    places := List(table[3], column -> column[t]);
    need(isPoints(places, n), "a term is not a permutation");
    need(table[2][t] >= 0, "a coefficient is negative");
    Add(terms, rec(times := table[2][t],
                   from := Concatenation(points, Filtered(places, x -> not x in points)),
                   to := Concatenation(places, Filtered(points, x -> not x in places))));
  od;
  return Filtered(terms, term -> term.times > 0);
end;;
movedBy := {block, term} -> List(block, function(x)
  if x in term.from then return term.to[Position(term.from, x)]; fi;
  return x;
end);;
if baseBlocks = fail then
  baseBlocks := [];
  for product in products do
    for pair in Cartesian(List(product, termsOf)) do
      Add(baseBlocks, rec(points := movedBy(movedBy([1 .. k], pair[1]), pair[2]),
                          length := 1, times := pair[1].times * pair[2].times));
    od;
  od;
fi;

# A copy is given by its set of edges of each weight. So two blocks give the same copy exactly when
# they differ by an automorphism.
layerWeights := Set(weights);;
layers := List(layerWeights, weight -> edges{Positions(weights, weight)});;
copyOf := block -> List(layers, layer -> Set(layer, edge -> asEdge(block{edge})));;

# One block for each copy in the orbit of a block. The search stops once it has more than `most`.
# It keeps the copies in a hash table, since an orbit can have millions of them.
multipliers := List([1 .. Sum(edges, Length) + 1], i -> PowerModInt(48271, i, 2^31 - 1));;
orbitOf := function(start, most)
  local found, seen, slots, addIfNew, block, g;
  if generators = [] then return [start]; fi;
  found := [];
  seen := [];
  slots := 2 * Minimum(most, 10^6) + 1;
  addIfNew := function(block)
    local copy, slot;
    copy := copyOf(block);
    slot := Concatenation([1], Concatenation(Concatenation(copy))) * multipliers mod slots + 1;
    if not IsBound(seen[slot]) then seen[slot] := []; fi;
    if not copy in seen[slot] then
      Add(seen[slot], copy);
      Add(found, block);
    fi;
  end;
  addIfNew(start);
  for block in found do    # The loop also reaches the blocks that it adds.
    if Length(found) > most then break; fi;
    for g in generators do addIfNew(OnTuples(block, g)); od;
  od;
  return found;
end;;

blocks := [];;
timesUsed := [];;
for number in [1 .. Length(baseBlocks)] do
  base := baseBlocks[number];
  need(Length(base.points) = k and isPoints(base.points, n),
       "base block ", number, " does not give each vertex its own point");
  need(IsPosInt(base.times), "base block ", number, " is used less than once");
  need(IsPosInt(base.length), "the orbit of base block ", number, " is claimed to be empty");
  orbit := orbitOf(base.points, base.length);
  need(Length(orbit) = base.length,
       "the orbit of base block ", number, " does not have the length that is claimed");
  Append(blocks, orbit);
  Append(timesUsed, ListWithIdenticalEntries(base.length, base.times));
od;
copies := Sum(timesUsed);;
need(copies > 0, "there is no block");

# List the edges of all blocks with their weights. Take off the host's loops and its extra edges.
loopWeight := loops;;
if loops = fail then
  loopWeight := copies * Sum(weights{PositionsProperty(edges, edge -> Length(edge) = 1)}) / n;
fi;
placed := Concatenation(List([1 .. n], x -> [x]), extraEdges);;
amounts := Concatenation(ListWithIdenticalEntries(n, -loopWeight),
                         List(extraWeights, weight -> -lambda * weight));;
for number in [1 .. Length(blocks)] do
  for edge in edges do Add(placed, asEdge(blocks[number]{edge})); od;
  for weight in weights do Add(amounts, timesUsed[number] * weight); od;
od;
SortParallel(placed, amounts);

# What is left must be lambda on each edge that has its `rank` points in different parts, and 0 on
# every other edge. First look at the edges in the list.
partOf := List([1 .. n], x -> x);;
for part in parts do partOf{part} := List(part, x -> part[1]); od;
reached := 0;;
excess := 0;;
for number in [1 .. Length(placed)] do
  edge := placed[number];
  excess := excess + amounts[number];
  if number = Length(placed) or placed[number + 1] <> edge then
    if Length(Set(partOf{edge})) = rank then
      excess := excess - lambda;
      reached := reached + 1;
    fi;
    if excess > 0 then reject("the blocks put ", excess, " too much on ", edge); fi;
    if excess < 0 then reject("the blocks put ", -excess, " too little on ", edge); fi;
  fi;
od;
# Then see that the list has all such edges. There are ways[j + 1] sets of j points in different
# parts, among the parts that the loop has passed.
sizes := List(Collected(partOf), pair -> pair[2]);;
ways := Concatenation([1], ListWithIdenticalEntries(rank, 0));;
for size in sizes do ways := ways + size * Concatenation([0], ways{[1 .. rank]}); od;
wanted := ways[rank + 1];;
if kind = "digraph" then wanted := 2 * wanted; fi;
need(lambda = 0 or reached = wanted, "the blocks miss ", wanted - reached, " of the host's edges");

# Put what has been checked into words. If balindex made a statement, the two must agree.
# The bytes \316\273 are the letter lambda in UTF-8.
words := Concatenation("a design of ", String(copies), " ", ["copy", "copies"][Minimum(copies, 2)],
                       " with \316\273 = ", String(lambda));;
if loops <> fail and (loops <> 0 or 1 in List(edges, Length)) then
  Append(words, Concatenation(" and a loop weight of ", String(loops)));
fi;
if extraEdges <> [] then
  Append(words, " on the certificate's host");
elif parts <> [] then
  Append(words, " on the complete multipartite host of type");
  type := Reversed(Collected(sizes));
  for pair in Concatenation(Filtered(type, p -> p[1] = 1), Filtered(type, p -> p[1] > 1)) do
    Append(words, Concatenation(" ", String(pair[1]), "^", String(pair[2])));
  od;
fi;
need(statement = fail or statement = words, "the statement is not what was checked");

Print("VERIFIED: ", words, "\n");
if not IsBound(keepOpen) then QuitGap(0); fi;
