# Written by wedcert from a verified certificate. Read("this file") binds cert, with
#   cert.group, cert.algebra, cert.components[i].idempotent, cert.components[i].matrixUnits[j][k] and cert.units.
# cert.matrixUnit(i, j, k) also works where the matrix units are too large to list, and cert.largeUnits holds the
# units that are too large to multiply out. The checker proved everything but the fields called unverified.
cert := CallFuncList(function(images, tree)
  local c, step, family, sorted;
  c := rec(generators := List(images, PermList), elements := [()]);
  c.group := GroupWithGenerators(c.generators, ());
  SetSize(c.group, Length(tree) + 1);
  c.algebra := GroupRing(Rationals, c.group);
  for step in tree do
    Add(c.elements, c.elements[step[1]] * c.generators[step[2]]);
  od;
  family := ElementsFamily(FamilyObj(c.algebra));
  sorted := [1 .. Length(c.elements)];
  SortParallel(ShallowCopy(c.elements), sorted);
  c.element := function(denominator, numerators)
    local support;
    support := Filtered(sorted, g -> numerators[g] <> 0);
    return ElementOfMagmaRing(family, 0, numerators{support} / denominator, c.elements{support});
  end;
  c.matrixUnit := function(i, j, k)
    local a, count, t;
    a := c.components[i];
    if IsBound(a.matrixUnits) then
      return a.matrixUnits[j][k];
    fi;
    count := Length(a.left);
    t := row -> c.elements[a.transversal[QuoInt(row - 1, count) + 1]];
    return t(j)^-1 * a.left[(j - 1) mod count + 1] * a.middle * a.right[(k - 1) mod count + 1] * t(k);
  end;
  return c;
