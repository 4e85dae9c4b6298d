namespace Moe.Benchmarks.Programs;

/// <summary>Floats through a closure: integration by the midpoint rule.</summary>
internal static class Integrate
{
    public static void Run()
    {
        Show(Area(Bell(4.0), 0.0, 1.0, 8000000));
        Show(Area(Parabola(3.0, 0.5), -1.0, 2.0, 8000000));
    }

    private static double Area(Func<double, double> f, double from, double to, long steps)
    {
        double width = (to - from) / steps;
        double sum = 0.0;
        for (long i = 0; i < steps; i++)
            sum += f(from + ((i + 0.5) * width));

        return sum * width;
    }

    private static Func<double, double> Bell(double scale) => x => scale / (1.0 + (x * x));

    private static Func<double, double> Parabola(double a, double b) => x => (a * x * x) + b;

    private static void Show(double area) => Console.WriteLine((long)Math.Round(area * 1000000.0));
}
