namespace MdTemplates.Matching;

/// <summary>A stretch of an old sequence and the stretch of a new one that replaces it; the ends are exclusive.</summary>
internal readonly record struct Hunk(int OldStart, int OldEnd, int NewStart, int NewEnd);
