(* The reason and the message for each way in which the checker refuses. The reasons are those of
   the Python checker. *)

let of_flaw (flaw : Checker.flaw) : Report.t =
  let wrong reason error = Report.False { reason; error } in
  let varies how = wrong "obstruction" ("the obstruction is not constant on the copies: " ^ how) in
  match flaw with
  | NotSquare -> Unchecked "malformed certificate: matrix is empty or not square"
  | BadRuns ->
      Unchecked "malformed certificate: a column has runs that do not give one place for each term"
  | ColumnsMisfit -> wrong "shape" "the columns of a table do not fit together"
  | IndexNotPositive -> wrong "index" "the index is not a positive integer"
  | NotPermutations ->
      wrong "permutation" "in a table, a point or a place repeats or is out of range"
  | WrongTotal -> wrong "total" "the coefficients do not sum to the index"
  | AverageNotIntegral ->
      wrong "average" "the total times the average of the copies is not an integer matrix"
  | WrongSum -> wrong "identity" "the combination is not its total times the average of the copies"
  | WeightsMisfit ->
      wrong "obstruction" "the modulus is not positive, or the weights do not fit this order"
  | BoxesVary -> varies "it changes on a box"
  | TrianglesVary -> varies "it changes on a triangle"
  | PointsVary -> varies "it changes with the first point"
  | NotLeast -> wrong "minimality" "the obstruction does not show the index to be least"
  | NotPositive -> wrong "negative" "a coefficient is negative, or there is no copy"
  | WrongMultiplicity -> wrong "identity" "the copies cover each pair another number of times"
  | WrongShape -> wrong "shape" "a list has the wrong number of rows or of entries"
  | BadCells -> wrong "shape" "these are not cells of that kind and order"
  | RepeatedCell -> wrong "shape" "a cell is listed twice"
  | CellsNotClosed -> wrong "shape" "the list of cells is not closed under all permutations"
  | NotUniform -> wrong "shape" "the cells are not all the edges of one size, in order"
  | BadGenerator -> wrong "permutation" "a generator does not permute the points"
  | BadStep -> wrong "group" "a step does not name two earlier elements"
  | NotInGroup -> wrong "group" "a term is not shown to be in the group"
  | NotTheTarget -> wrong "identity" "the sum is not the target"
  | BadModulus -> wrong "obstruction" "the obstruction has no positive modulus"
  | NotEchelon -> wrong "shape" "the basis of the lattice is not in echelon form"
  | LatticeNotClosed ->
      wrong "obstruction" "the lattice is not closed under the group, or misses A^g − A"
  | FractionalOnLattice -> wrong "obstruction" "the function is not an integer on the lattice"
  | FractionalOnObject -> wrong "obstruction" "the function is not an integer on the object"
  | WholeOnTarget -> wrong "obstruction" "the function is an integer on the target too"
  | UnknownCell -> wrong "shape" "a cell of the set is not one of the object's cells"
  | SetNotKept -> wrong "obstruction" "the group does not keep the set of cells"
  | SameSum -> wrong "obstruction" "the object and its average agree on the set of cells"
  | OrderTooSmall -> wrong "shape" "the small lattices need order 5 or more"
  | BadPoints -> wrong "permutation" "a measurement names a point twice, or one out of range"
  | NotAChain -> wrong "factors" "the factors are not positive, each dividing the next"
  | NotAMultiple -> wrong "factors" "a basis vector is not a multiple of its factor"
  | NotDual -> wrong "factors" "the dual basis is not dual"
  | NotSpanned -> wrong "obstruction" "the basis does not span the whole lattice"
  | WrongFactors -> wrong "factors" "the factors are not those that the small lattices give"
