LoadPackage("wedderga", false);

# Prints the nanoseconds that Wedderga takes. A soluble group is first made a pc group, outside the clock.
TimeWedderga := function(generators)
  local group, start;
  group := Group(generators);
  if IsSolvableGroup(group) then
    group := Image(IsomorphismPcGroup(group));
  fi;
  start := NanosecondsSinceEpoch();
  WedderburnDecompositionInfo(GroupRing(Rationals, group));
  Print(NanosecondsSinceEpoch() - start, "\n");
end;;
