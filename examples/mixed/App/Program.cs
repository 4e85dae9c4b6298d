using Moe.Runtime;

Value door = Shapes.Rect(2, 5);
long area = (long)Shapes.Area(door);
Console.WriteLine($"The door covers {area}.");
Console.WriteLine((string)Shapes.Describe(Shapes.UnitSquare));

try
{
    Shapes.Area(Shapes.Circle(-1.5));
}
catch (MoeException error)
{
    Console.WriteLine(error.Message);
}
