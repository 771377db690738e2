# Writes the catalogue of small groups from GAP's SmallGrp library. Run it with catalogue.sh.
# generator/data/README.md describes the format.

LARGEST_ORDER := 1000;;
MOST_GROUPS := 3000;;

# A group is described by a list of [digit, radix].
PolycyclicDigits := function(group)
    local pcgs, primes, digits, size, add, i, j;
    pcgs := FamilyPcgs(group);
    primes := Factors(Size(group));
    digits := [[0, 2]];
    size := 1;
    add := function(element)
        local number, k;
        if IsOne(element) then
            Add(digits, [0, 2]);
            return;
        fi;
        number := 0;
        for k in [1 .. Length(pcgs)] do
            number := number * RelativeOrders(pcgs)[k] + ExponentOfPcElement(pcgs, element, k);
        od;
        Assert(0, number < size);
        Append(digits, [[1, 2], [number, size]]);
    end;
    for i in Reversed([1 .. Length(pcgs)]) do
        Add(digits, [RelativeOrders(pcgs)[i] - 1, Maximum(primes)]);
        add(pcgs[i] ^ RelativeOrders(pcgs)[i]);
        for j in Reversed([i + 1 .. Length(pcgs)]) do
            add(Comm(pcgs[j], pcgs[i]));
        od;
        size := size * RelativeOrders(pcgs)[i];
    od;
    return digits;
end;;

PermutationDigits := function(group)
    local degree, generators;
    degree := LargestMovedPoint(group);
    generators := GeneratorsOfGroup(group);
    return Concatenation([[1, 2], [degree, 1024], [Length(generators), 64]],
        List(Concatenation(List(generators, g -> ListPerm(g, degree))), image -> [image - 1, degree]));
end;;

LittleEndian := function(number, length)
    Assert(0, number < 256 ^ length);
    return List([0 .. length - 1], i -> QuoInt(number, 256 ^ i) mod 256);
end;;

CatalogueRecord := function(group)
    local digits, number, digit, bytes;
    if IsTrivial(group) then
        digits := [];
    elif IsPcGroup(group) then
        digits := PolycyclicDigits(group);
    else
        digits := PermutationDigits(group);
    fi;
    number := 0;
    for digit in Reversed(digits) do
        Assert(0, digit[1] < digit[2]);
        number := number * digit[2] + digit[1];
    od;
    bytes := CoefficientsQadic(number, 256);
    return Concatenation(LittleEndian(Length(bytes), 2), bytes);
end;;

WriteCatalogue := function(path)
    local index, records, order, count, i, file, byte;
    index := [];
    records := [];
    for order in [1 .. LARGEST_ORDER] do
        count := NrSmallGroups(order);
        if count > MOST_GROUPS then
            count := 0;
        fi;
        Append(index, LittleEndian(count, 2));
        Append(index, LittleEndian(Length(records), 4));
        for i in [1 .. count] do
            Append(records, CatalogueRecord(SmallGroup(order, i)));
        od;
    od;
    file := OutputTextFile(path, false);
    for byte in Concatenation(index, records) do
        WriteByte(file, byte);
    od;
    CloseStream(file);
end;;
