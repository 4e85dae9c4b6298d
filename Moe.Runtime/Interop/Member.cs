using System.Reflection;
using Moe.Runtime.CompilerServices;

namespace Moe.Runtime.Interop;

/// <summary>What a name means on a .NET type. The receiver of a static member is null.</summary>
internal abstract class Member(string who)
{
    /// <summary>The name for messages, such as <c>Math.Sqrt</c>.</summary>
    protected string Who { get; } = who;

    public abstract Value Get(object? receiver, string site);

    public virtual void Set(object? receiver, Value value, string site) => throw Errors.Raise(Who, "cannot be assigned", site);
}

/// <summary>Methods or constructors. Reading them gives a function.</summary>
internal sealed class MethodMember(MethodGroup methods) : Member(methods.Who)
{
    private readonly Function unbound = new(methods, null);

    public MethodGroup Methods { get; } = methods;

    public override Value Get(object? receiver, string site) => new(receiver is null ? unbound : new Function(Methods, receiver));

    private sealed class Function(MethodGroup methods, object? receiver) : MoeFunction
    {
        public override Value Invoke1(Value a, string site) => methods.Invoke(receiver, [a], site);

        public override Value Invoke2(Value a, Value b, string site) => methods.Invoke(receiver, [a, b], site);

        public override Value Apply(Value[] arguments, string site) => methods.Invoke(receiver, arguments, site);

        internal override bool Accepts(int count) => methods.Accepts(count);
    }
}

/// <summary>A property, or the indexers of a type.</summary>
internal sealed class PropertyMember(string who, PropertyInfo[] properties) : Member(who)
{
    private readonly MethodGroup getters = new(who, properties.Select(property => property.GetGetMethod()).OfType<MethodBase>());
    private readonly MethodGroup setters = new(who, properties.Select(property => property.GetSetMethod()).OfType<MethodBase>());

    public override Value Get(object? receiver, string site) => Get(receiver, [], site);

    public override void Set(object? receiver, Value value, string site) => Set(receiver, [value], site);

    public Value Get(object? receiver, ReadOnlySpan<Value> index, string site) =>
        getters.IsEmpty ? throw Errors.Raise(Who, "cannot be read from Moe", site) : getters.Invoke(receiver, index, site);

    public void Set(object? receiver, ReadOnlySpan<Value> indexAndValue, string site) =>
        (setters.IsEmpty ? throw Errors.Raise(Who, "cannot be assigned", site) : setters).Invoke(receiver, indexAndValue, site);
}

internal sealed class FieldMember(string who, FieldInfo field) : Member(who)
{
    public override Value Get(object? receiver, string site) =>
        Dotnet.Guard(() => DotnetObject.ToMoe(field.GetValue(receiver)), Who, site);

    public override void Set(object? receiver, Value value, string site)
    {
        if (field.IsInitOnly || field.IsLiteral)
            base.Set(receiver, value, site);

        Dotnet.Guard(Assign, Who, site);

        Value Assign()
        {
            field.SetValue(receiver, Converter.For(field.FieldType).ConvertOrFail(value, Who, site));
            return value;
        }
    }
}

/// <summary>
/// Making a value where reflection shows no constructor for it: a delegate from a function, or an empty struct.
/// </summary>
internal sealed class SpecialConstructor(Type type, MethodGroup declared) : Member(declared.Who)
{
    private readonly Function function = new(type, declared);

    public override Value Get(object? receiver, string site) => new(function);

    private sealed class Function(Type type, MethodGroup declared) : MoeFunction
    {
        public override Value Apply(Value[] arguments, string site) => (type.IsValueType, arguments) switch
        {
            (true, []) => DotnetObject.ToMoe(Activator.CreateInstance(type)),
            (true, _) => declared.Invoke(null, arguments, site),
            (_, [var callee]) => DotnetObject.ToMoe(Converter.For(type).ConvertOrFail(callee, declared.Who, site)),
            _ => throw Errors.WrongArity(declared.Who, 1, isVariadic: false, arguments.Length, site),
        };
    }
}
