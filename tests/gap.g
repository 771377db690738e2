# Checks of `wedcert export --to gap` in GAP's own arithmetic, with no short cuts.

Require := function(condition, what)
  if not condition then Error("wrong: ", what); fi;
end;

# The coefficient of each element of the group.
CoefficientsOf := function(cert, a)
  local list, coefficients, i;
  list := CoefficientsAndMagmaElements(a);
  coefficients := List(cert.elements, g -> 0);
  for i in [1, 3 .. Length(list) - 1] do
    coefficients[Position(cert.elements, list[i])] := list[i + 1];
  od;
  return coefficients;
end;

CheckRelations := function(cert)
  local zero, c, d, units, rows, i, j, k, l;
  zero := Zero(cert.algebra);
  Require(Size(Group(cert.generators, ())) = Length(cert.elements), "the order");
  Require(Length(cert.components) = Length(RationalClasses(cert.group)), "the number of components");
  Require(Sum(cert.components, c -> c.idempotent) = One(cert.algebra), "the sum of the idempotents");
  for c in cert.components do
    Require(c.idempotent in cert.algebra and c.idempotent <> zero and c.idempotent^2 = c.idempotent, "idempotent");
    Require(ForAll(cert.generators, g -> g * c.idempotent = c.idempotent * g), "central");
    for d in cert.components do
      Require(IsIdenticalObj(c, d) or c.idempotent * d.idempotent = zero, "orthogonal");
    od;
    units := c.matrixUnits;
    rows := [1 .. c.matrixSize];
    Require(c.matrixSize * c.schurIndex = c.degree, "the size of the matrices");
    Require(Sum(rows, i -> units[i][i]) = c.idempotent, "the sum of the diagonal");
    for i in rows do for j in rows do for k in rows do for l in rows do
      Require(units[i][j] * units[k][l] = IdentityMat(c.matrixSize)[j][k] * units[i][l], "matrix units");
    od; od; od; od;
  od;
end;

CheckUnits := function(cert)
  local quotients, unit, coefficients;
  quotients := List(cert.elements, g -> List(cert.elements, h -> Position(cert.elements, g^-1 * h)));
  Require(cert.largeUnits = [], "all are multiplied out");
  Require(Length(cert.units) >= cert.centralRank, "the central units are there");
  Require(Length(cert.units) > 0 or ForAll(cert.components, c -> c.matrixSize = 1), "V+ and V- are there");
  for unit in cert.units do
    coefficients := CoefficientsOf(cert, unit);
    Require(ForAll(coefficients, IsInt) and unit <> One(cert.algebra), "integer coefficients");
    Require(AbsInt(DeterminantMat(List(quotients, row -> coefficients{row}))) = 1, "the determinant");
  od;
end;

CheckLargePower := function(cert)
  local unit;
  unit := cert.largeUnits[1];
  Require(cert.units = [] and unit.exponent >= 10^30 and unit.base * unit.inverse = One(cert.algebra), "the power");
end;

CheckFactors := function(cert)
  local i, size;
  i := Length(cert.components);
  size := cert.components[i].matrixSize;
  Require(not IsBound(cert.components[i].matrixUnits), "only factors");
  Require(Sum([1 .. size], j -> cert.matrixUnit(i, j, j)) = cert.components[i].idempotent, "the diagonal");
  Require(cert.matrixUnit(i, 1, size) * cert.matrixUnit(i, size, 2) = cert.matrixUnit(i, 1, 2), "a product");
  Require(ForAny(cert.largeUnits, unit -> unit.kind = "elementary" and unit.component = i), "V+ and V-");
end;

# The matrices of a split component respect the table, and take each matrix unit to the matrix unit of its place.
CheckMatrices := function(cert, components)
  local i, c, matrices, images, g, s, product, j, k, expected;
  Require(Length(components) = Length(cert.components), "the number of components");
  for i in [1 .. Length(components)] do
    c := cert.components[i];
    matrices := components[i];
    Require((matrices = []) = (c.schurIndex > 1), "matrices just where the component is split");
    if matrices = [] then continue; fi;
    images := [IdentityMat(c.degree)];
    for g in [1 .. Length(cert.elements)] do
      for s in [1 .. Length(matrices)] do
        product := Position(cert.elements, cert.elements[g] * cert.generators[s]);
        if not IsBound(images[product]) then images[product] := images[g] * matrices[s]; fi;
        Require(images[product] = images[g] * matrices[s], "the relations of the group");
      od;
    od;
    for j in [1 .. c.degree] do for k in [1 .. c.degree] do
      expected := NullMat(c.degree, c.degree);
      expected[j][k] := 1;
      Require(CoefficientsOf(cert, c.matrixUnits[j][k]) * images = expected, "the image of a matrix unit");
    od; od;
  od;
end;
