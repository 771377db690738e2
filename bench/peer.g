# For each line of generators on standard input, prints the nanoseconds that Wedderga takes.
LoadPackage("wedderga", false);

# A soluble group is first made a pc group, outside the clock.
TimeWedderga := function(generators)
  local group, start;
  group := Group(generators);
  if IsSolvableGroup(group) then
    group := Image(IsomorphismPcGroup(group));
  fi;
  start := NanosecondsSinceEpoch();
  WedderburnDecompositionInfo(GroupRing(Rationals, group));
  return NanosecondsSinceEpoch() - start;
end;;

input := InputTextFile("*stdin*");;
while true do
  Print("nanoseconds ", TimeWedderga(EvalString(ReadAllLine(input, true))), "\n");
od;
