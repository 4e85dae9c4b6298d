namespace Moe.Benchmarks.Programs;

/// <summary>Arrays in nested loops: the product of two integer matrices.</summary>
internal static class Matrix
{
    private const int Size = 450;

    public static void Run()
    {
        long[][] a = Make(Size, (i, j) => i + (2 * j));
        long[][] b = Make(Size, (i, j) => i - j);
        Console.WriteLine(Total(Multiply(a, b, Size)));
    }

    private static long[][] Make(int n, Func<int, int, long> item)
    {
        long[][] rows = new long[n][];
        for (int i = 0; i < n; i++)
        {
            rows[i] = new long[n];
            for (int j = 0; j < n; j++)
                rows[i][j] = item(i, j);
        }

        return rows;
    }

    private static long[][] Multiply(long[][] a, long[][] b, int n)
    {
        long[][] product = Make(n, (_, _) => 0);
        for (int i = 0; i < n; i++)
        {
            for (int k = 0; k < n; k++)
            {
                for (int j = 0; j < n; j++)
                    product[i][j] += a[i][k] * b[k][j];
            }
        }

        return product;
    }

    private static long Total(long[][] matrix)
    {
        long sum = 0;
        foreach (long[] row in matrix)
        {
            foreach (long item in row)
                sum += item;
        }

        return sum;
    }
}
