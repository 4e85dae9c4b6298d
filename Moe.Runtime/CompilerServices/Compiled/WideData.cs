namespace Moe.Runtime.CompilerServices;

/// <summary>For compiled records and variants with so many fields that they come in an array.</summary>
internal static class WideData
{
    public static Value MakeRecord(Value names, Value values) =>
        new(new Record((Symbol[])names.Reference!, (Value[])values.Reference!));

    public static Value MakeVariant(Value shape, Value fields) =>
        new(GeneralVariant.Make((VariantShape)shape.Reference!, (Value[])fields.Reference!));

    public static bool HasShape(Value shape, Value subject) =>
        subject.Reference is Variant variant && variant.Shape == shape.Reference;

    public static Value Field(Value shape, Value index, Value subject, string site) =>
        HasShape(shape, subject)
            ? ((Variant)subject.Reference!).GetField((int)index.Bits)
            : throw Errors.WrongShape((VariantShape)shape.Reference!, (int)index.Bits, subject, site);
}
