using Moe.Emit.Flow;
using Moe.Emit.Metadata;
using Moe.Emit.Prediction;
using Moe.Emit.Tree;
using Moe.Runtime.CompilerServices;
using static System.Reflection.Metadata.ILOpCode;

namespace Moe.Emit.Generation.Methods;

/// <summary>Writes calls to Moe functions.</summary>
internal sealed class CallWriter(
    ProgramWriter program, Procedure caller, Variables variables, SideExits exits, DepthGuard guard, Failures failures)
{
    private readonly CodeWriter code = variables.Code;

    public void Write(Instruction instruction, bool isHot)
    {
        code.MaxStack = Math.Max(code.MaxStack, instruction.Work!.Operands.Length + 8);
        if (instruction.Work.Operation is CallFunction call)
            CallByName(instruction, program.Calls.ProcedureOf(call.Callee), isHot);
        else
            CallByValue(instruction);

        guard.AfterCall(instruction);
    }

    /// <summary>Writes a call to a primitive that may itself call a Moe function.</summary>
    public Representation CallBack(Instruction instruction, Func<Representation> writeCall)
    {
        guard.BeforeCall(instruction, failures);
        Representation result = writeCall();
        guard.AfterCall(instruction);
        return result;
    }

    private void CallByName(Instruction instruction, Procedure callee, bool isHot)
    {
        Node[] operands = instruction.Work!.Operands;
        bool fits = true;
        for (int i = 0; i < operands.Length; i++)
        {
            if (callee.Parameters[i].IsReference)
                continue;

            if (isHot)
                variables.Require(operands[i], FormOf(i), exits.Before);
            else
                fits &= Variables.Fits(variables.FormOf(operands[i]), FormOf(i));
        }

        guard.BeforeCall(instruction, failures);
        for (int i = 0; i < operands.Length; i++)
            variables.Load(operands[i], fits ? FormOf(i) : Speculation.GeneralFormOf(callee.Parameters[i]));

        code.Call(fits ? program.MethodOf(callee) : program.GeneralVersions.EntryOf(callee), program.Calls.IsTailCall(caller, instruction));

        Representation FormOf(int position) => program.Speculation.FormOf(callee.Parameters[position], callee);
    }

    private void CallByValue(Instruction instruction)
    {
        Apply call = instruction.Work!;
        (Node callee, Node site) = (call.Operands[0], call.Operands[^1]);
        variables.LoadReference(callee).Op(Isinst, typeof(MoeFunction)).Branch(Brfalse, failures.Add(call, () =>
        {
            variables.Load(callee, Representation.Value);
            variables.LoadReference(site).Call(typeof(Errors), nameof(Errors.NotAFunction));
        }));
        guard.BeforeCall(instruction, failures);

        ReadOnlySpan<Node> arguments = call.Operands.AsSpan(1..^1);
        bool isOneByOne = call.Operation is CallValue && arguments.Length <= Function.MostInvokeArguments;
        variables.LoadReference(callee);
        _ = isOneByOne ? variables.LoadValues(arguments)
            : call.Operation is CallValue ? variables.LoadArrayOf(arguments)
            : variables.LoadReference(arguments[0]);
        variables.LoadReference(site);
        if (program.Calls.IsTailCall(caller, instruction))
            code.Op(Tail);

        code.Op(Callvirt, isOneByOne ? Known.Invoke(arguments.Length) : typeof(MoeFunction).GetMethod(nameof(MoeFunction.Apply))!);
    }
}
