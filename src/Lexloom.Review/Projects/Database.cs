using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace Lexloom.Review.Projects;

/// <summary>A SQLite file that threads take turns on. Its failures become <see cref="InputException"/>s.</summary>
internal sealed class Database : IDisposable
{
    // A decision waits this long for an extraction that is writing to the same file.
    private const int SecondsToWait = 120;

    private readonly Lock turn = new();
    private readonly Dictionary<string, SqliteCommand> prepared = [];
    private readonly SqliteConnection connection;
    private readonly string name;

    /// <param name="name">What messages call the file.</param>
    public Database(string path, string name, SqliteOpenMode mode)
    {
        this.name = name;
        connection = new(new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Mode = mode,
            Pooling = false,
            DefaultTimeout = SecondsToWait,
        }.ToString());
    }

    /// <summary>Runs queries on one state of the file.</summary>
    public T Read<T>(Func<T> queries) => InTransaction("BEGIN", queries);

    public void Read(Action queries) => Read(() =>
    {
        queries();
        return true;
    });

    /// <summary>Makes all the changes or none. When it returns, they are on the disk.</summary>
    public T Write<T>(Func<T> changes) => InTransaction("BEGIN IMMEDIATE", changes);

    public void Write(Action changes) => Write(() =>
    {
        changes();
        return true;
    });

    /// <param name="values">Those of <c>?1</c>, <c>?2</c> and so on.</param>
    /// <returns>How many rows were changed.</returns>
    public int Execute(string sql, params ReadOnlySpan<object?> values) => Command(sql, values).ExecuteNonQuery();

    /// <summary>The first cell of the first row; 0 if there is none.</summary>
    public long Number(string sql, params ReadOnlySpan<object?> values) =>
        Command(sql, values).ExecuteScalar() as long? ?? 0;

    /// <summary>The first cell of the first row; null if there is none.</summary>
    public string? Text(string sql, params ReadOnlySpan<object?> values) =>
        Command(sql, values).ExecuteScalar() as string;

    public List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read, params ReadOnlySpan<object?> values)
    {
        using var reader = Command(sql, values).ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public InputException Damaged(Exception? cause = null) => new(new(name),
        "This project is damaged, or is not a Lexloom project. It was left as it is.",
        "Restore it from a copy, or extract into a file of another name.", cause);

    public void Dispose()
    {
        lock (turn)
        {
            foreach (var command in prepared.Values)
            {
                command.Dispose();
            }

            connection.Dispose();
        }
    }

    private T InTransaction<T>(string begin, Func<T> work)
    {
        lock (turn)
        {
            try
            {
                Connect();
                Execute(begin);
                var result = work();
                Execute("COMMIT");
                return result;
            }
            catch (SqliteException error)
            {
                throw Explain(error);
            }
            catch (JsonException error)
            {
                throw Damaged(error);
            }
            finally
            {
                // After some failures SQLite has rolled back by itself.
                if (connection.Handle is { } handle && SQLitePCL.raw.sqlite3_get_autocommit(handle) == 0)
                {
                    Execute("ROLLBACK");
                }
            }
        }
    }

    // The rollback journal is kept, rather than a write-ahead log, so that the one file always holds every decision:
    // people copy it, mail it and keep it on network drives. EXTRA also flushes the journal's removal.
    private void Connect()
    {
        if (connection.Handle is null)
        {
            connection.Open();
            Execute("PRAGMA busy_timeout = 1000; PRAGMA trusted_schema = OFF; PRAGMA synchronous = EXTRA; "
                + "PRAGMA cache_size = -65536");
        }
    }

    private SqliteCommand Command(string sql, ReadOnlySpan<object?> values)
    {
        if (!prepared.TryGetValue(sql, out var command))
        {
            prepared[sql] = command = new(sql, connection);
            for (var number = 1; number <= values.Length; number++)
            {
                command.Parameters.Add(new() { ParameterName = $"?{number}" });
            }
        }

        for (var index = 0; index < values.Length; index++)
        {
            command.Parameters[index].Value = values[index] ?? DBNull.Value;
        }

        return command;
    }

    private InputException Explain(SqliteException error) => error.SqliteErrorCode switch
    {
        SQLitePCL.raw.SQLITE_BUSY or SQLitePCL.raw.SQLITE_LOCKED =>
            new(new(name), "Another program is holding the project.", "Let it finish, and try again.", error),
        SQLitePCL.raw.SQLITE_FULL => new(new(name), "The disk is full.", "Make room, and try again.", error),
        SQLitePCL.raw.SQLITE_READONLY or SQLitePCL.raw.SQLITE_CANTOPEN or SQLitePCL.raw.SQLITE_IOERR =>
            new(new(name), "The project cannot be read or written.",
                "Check that it has not been moved, and that you may write to it and to its folder.", error),
        _ => Damaged(error),
    };
}
