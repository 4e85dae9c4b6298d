using System.Collections.Concurrent;
using System.Reflection;

namespace Moe.Runtime.Interop;

/// <summary>The public members of a .NET type as Moe sees them. Each is worked out when it is first asked for.</summary>
internal sealed class DotnetType
{
    /// <summary>The name of the constructors, among the static members.</summary>
    public const string Constructor = "new";

    private const BindingFlags Statics = BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy;
    private const BindingFlags Instances = BindingFlags.Public | BindingFlags.Instance;

    private static readonly ConcurrentDictionary<Type, DotnetType> ByType = new();
    private static readonly ConcurrentDictionary<string, DotnetType> ById = new();

    private readonly ConcurrentDictionary<string, Member?> staticMembers = new();
    private readonly ConcurrentDictionary<string, Member?> instanceMembers = new();
    private PropertyMember? indexer;

    private DotnetType(Type type) => Type = type;

    public Type Type { get; }

    public string Name => DotnetObject.NameOf(Type);

    /// <summary>How a program names the type: in full, with its assembly unless that is the core library.</summary>
    public string Id
    {
        get
        {
            string name = (Type.IsGenericType ? Type.GetGenericTypeDefinition() : Type).FullName!;
            return Type.Assembly == typeof(object).Assembly ? name : $"{name}, {Type.Assembly.GetName().Name}";
        }
    }

    public IEnumerable<string> StaticNames => NamesOf(Type.GetMembers(Statics));

    public IEnumerable<string> InstanceNames => NamesOf(Type.GetMembers(Instances));

    public PropertyMember? Indexer => indexer ??= FindIndexer();

    private IEnumerable<Type> Interfaces => Type.GetInterfaces().Where(each => each.IsVisible);

    public static DotnetType Of(Type type) => ByType.GetOrAdd(type, static type => new DotnetType(type));

    /// <summary>A generic type has <see cref="object"/> for each of its type arguments. It is null if it cannot have.</summary>
    public static DotnetType? OfDefinition(Type type)
    {
        if (!type.IsGenericTypeDefinition)
            return Of(type);

        try
        {
            return Of(type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(object))]));
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>The type with this <see cref="Id"/>, or null if it cannot be loaded.</summary>
    public static DotnetType? Find(string id)
    {
        if (ById.TryGetValue(id, out DotnetType? known))
            return known;

        try
        {
            Type? type = Type.GetType(id, Load, typeResolver: null, throwOnError: false);
            return type is { IsVisible: true } && OfDefinition(type) is { } found ? ById.GetOrAdd(id, found) : null;
        }
        catch (Exception exception) when (IsLoadFailure(exception))
        {
            return null;
        }
    }

    public static bool IsLoadFailure(Exception exception) =>
        exception is IOException or BadImageFormatException or ArgumentException or TypeLoadException;

    public Member? StaticMember(string name) =>
        staticMembers.GetOrAdd(name, static (name, self) => self.FindStaticMember(name), this);

    public Member? InstanceMember(string name) =>
        instanceMembers.GetOrAdd(name, static (name, self) => self.FindInstanceMember(name), this);

    public DotnetType? NestedType(string name) => Type.GetNestedType(name) is { } nested ? OfDefinition(nested) : null;

    /// <summary>Whether the object is of this type. A generic type stands for all its instantiations.</summary>
    public bool Includes(object target)
    {
        if (!Type.IsGenericType)
            return Type.IsInstanceOfType(target);

        List<Type> ancestors = [.. target.GetType().GetInterfaces()];
        for (Type? ancestor = target.GetType(); ancestor is not null; ancestor = ancestor.BaseType)
            ancestors.Add(ancestor);

        return ancestors.Exists(Type.HasSameMetadataDefinitionAs);
    }

    // The compiler has loaded a reference already, perhaps where loading by name would not find it.
    private static Assembly? Load(AssemblyName name) =>
        Array.FindLast(AppDomain.CurrentDomain.GetAssemblies(), loaded => loaded.GetName().Name == name.Name)
        ?? Assembly.Load(name);

    private static IEnumerable<string> NamesOf(MemberInfo[] members) =>
        members.Where(member => member is not MethodBase { IsSpecialName: true }).Select(member => member.Name).Distinct();

    private Member? FindStaticMember(string name)
    {
        if (name != Constructor)
            return Describe(name, MembersNamed(Type, name, Statics));

        bool declaresUsable = !Type.IsAbstract && !Type.IsSubclassOf(typeof(Delegate));
        var constructors = new MethodGroup(Name, declaresUsable ? Type.GetConstructors() : []);
        return (Type.IsValueType && Converter.Supports(Type) && Type != typeof(void)) || Callback.CanMake(Type)
            ? new SpecialConstructor(Type, constructors)
            : constructors.IsEmpty ? null : new MethodMember(constructors);
    }

    // Moe has no casts, so what a type implements only explicitly is a member too.
    private Member? FindInstanceMember(string name) =>
        Describe(name, MembersNamed(Type, name, Instances))
        ?? Describe(name, [.. Interfaces.SelectMany(each => MembersNamed(each, name, Instances))]);

    private static MemberInfo[] MembersNamed(Type type, string name, BindingFlags flags) =>
        Array.FindAll(type.GetMember(name, flags), member => member.Name == name);

    private Member? Describe(string name, MemberInfo[] members)
    {
        string who = $"{Name}.{name}";
        try
        {
            return members switch
            {
                [FieldInfo field, ..] when Converter.Supports(field.FieldType) => new FieldMember(who, field),
                [PropertyInfo first, ..] when !IsIndexer(first) => new PropertyMember(who, [.. members.OfType<PropertyInfo>()]),
                _ when new MethodGroup(who, members.OfType<MethodInfo>()) is { IsEmpty: false } all => new MethodMember(all),
                _ => null,
            };
        }
        catch (Exception exception) when (IsLoadFailure(exception))
        {
            // Its type is from a library that was not given.
            return null;
        }
    }

    private PropertyMember? FindIndexer() =>
        Interfaces.Prepend(Type)
            .Select(each => Array.FindAll(each.GetProperties(Instances), IsIndexer))
            .FirstOrDefault(indexers => indexers.Length > 0) is { } found
            ? new PropertyMember($"{Name}[]", found)
            : null;

    private static bool IsIndexer(PropertyInfo property) => property.GetIndexParameters().Length > 0;
}
