using Moe.Runtime.CompilerServices;
using Moe.Syntax;

namespace Moe.Runtime.Interop;

/// <summary>Where <c>value.Name</c> and <c>value[i]</c> go when the value is a .NET object.</summary>
internal static class InstanceAccess
{
    public static Value GetMember(object receiver, Value subject, Symbol name, string site) =>
        Find(receiver, subject, name, site).Get(receiver, site);

    public static Value SetMember(object receiver, Value subject, Symbol name, Value value, string site)
    {
        Find(receiver, subject, name, site).Set(receiver, value, site);
        return value;
    }

    /// <summary>Whether a pattern can read this field.</summary>
    public static bool HasData(DotnetObject subject, Symbol name) =>
        DotnetType.Of(subject.Target.GetType()).InstanceMember(name.Name) is FieldMember or PropertyMember;

    public static Value GetItem(DotnetObject subject, Value index, string site) =>
        subject.Target is Array array && array.GetType().IsSZArray
            ? DotnetObject.ToMoe(array.GetValue(Expect.Index(index, array.Length, "[]", site)))
            : IndexerOf(subject, site).Get(subject.Target, [index], site);

    public static Value SetItem(DotnetObject subject, Value index, Value item, string site)
    {
        if (subject.Target is Array array && array.GetType().IsSZArray)
        {
            int at = Expect.Index(index, array.Length, "[] :=", site);
            array.SetValue(Converter.For(array.GetType().GetElementType()!).ConvertOrFail(item, "[] :=", site), at);
        }
        else
        {
            IndexerOf(subject, site).Set(subject.Target, [index, item], site);
        }

        return item;
    }

    private static PropertyMember IndexerOf(DotnetObject subject, string site) =>
        DotnetType.Of(subject.Target.GetType()).Indexer
        ?? throw Errors.Wrong("[]", "not an array, and it has no indexer", new Value(subject), site);

    private static Member Find(object receiver, Value subject, Symbol name, string site)
    {
        var type = DotnetType.Of(receiver.GetType());
        if (type.InstanceMember(name.Name) is { } member)
            return member;

        // A string has members, but to a program that knows nothing of .NET it is just not a record.
        if (receiver is string)
            throw Errors.Wrong("." + name.Name, "not a record", subject, site);

        string hint = type.InstanceNames.Contains(name.Name) ? $" ({Dotnet.OutOfReach})"
            : Suggestions.Closest(name.Name, type.InstanceNames) is { } closest ? $" (did you mean {closest}?)"
            : "";
        throw Errors.Raise("." + name.Name, $"no such field: {subject}{hint}", site);
    }
}
