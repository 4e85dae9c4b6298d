using Moe.Emit.Tree;

namespace Moe.Emit.Lowering.Splitting;

/// <summary>
/// Decides which variables of a split function go in a frame: an array that one call shares with all its pieces. A piece takes
/// only a few variables as parameters, since handing thousands down a chain of pieces would be quadratic.
/// </summary>
internal sealed class FrameLayout : Walker
{
    private const int MostParameters = 12;

    private readonly Dictionary<Local, Home> homes = [];
    private readonly Dictionary<Function, int> sizes = [];
    private Piece piece;
    private Function owner;

    public FrameLayout(Function whole)
    {
        (piece, owner) = (new Piece(whole, null), whole);
        VisitFunction(whole);
    }

    /// <summary>The length of the function's frame, or 0 if it needs none. The first slot links to the frame around it.</summary>
    public int SizeOf(Function function) => sizes.GetValueOrDefault(function);

    /// <summary>Null for a variable that is in no frame.</summary>
    public Home? SlotOf(Local variable) => homes.GetValueOrDefault(variable) is { Slot: > 0 } home ? home : null;

    public override void VisitFunction(Function function)
    {
        (Piece outerPiece, Function outerOwner) = (piece, owner);
        if (function.Role == FunctionRole.Piece)
            piece = new Piece(function, piece);
        else
            owner = function;

        foreach (Local input in function.Inputs)
            Declare(input);

        base.VisitFunction(function);
        (piece, owner) = (outerPiece, outerOwner);
    }

    public override void Visit(Node node)
    {
        switch (node)
        {
            case Read read:
                Use(read.Local);
                break;
            case Write write:
                Use(write.Local);
                break;
            case Bind bind:
                Declare(bind.Local);
                break;
            case WithContinuation letCc:
                Declare(letCc.Continuation);
                break;
            case Fix fix:
                foreach (Function function in fix.Functions)
                    Declare(function.Variable);

                break;
        }

        base.Visit(node);
    }

    private void Declare(Local variable)
    {
        if (!variable.IsGlobal)
            homes.Add(variable, new Home(owner, piece.Function));
    }

    private void Use(Local variable)
    {
        if (variable.IsGlobal || homes[variable] is not { Slot: 0 } home || CanHandDown(variable, home))
            return;

        home.Slot = sizes.GetValueOrDefault(home.Owner, 1);
        sizes[home.Owner] = home.Slot + 1;
    }

    private bool CanHandDown(Local variable, Home home)
    {
        for (Piece? user = piece; user is not null; user = user.Outer)
        {
            if (user.Function == home.Piece || user.Parameters.Contains(variable))
                return true;

            // Calling a function by name would bring in all that it captures.
            if (user.Parameters.Count == MostParameters || variable.Function is not null)
                return false;

            user.Parameters.Add(variable);
        }

        return false;
    }

    /// <param name="owner">The function, not a piece, whose call makes the variable.</param>
    /// <param name="piece">The piece that binds it, or the whole function.</param>
    internal sealed class Home(Function owner, Function piece)
    {
        public Function Owner { get; } = owner;

        public Function Piece { get; } = piece;

        public int Slot { get; set; }
    }

    private sealed class Piece(Function function, Piece? outer)
    {
        public Function Function { get; } = function;

        public Piece? Outer { get; } = outer;

        public List<Local> Parameters { get; } = [];
    }
}
