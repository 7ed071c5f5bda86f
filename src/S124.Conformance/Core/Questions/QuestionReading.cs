namespace S124.Conformance.Core.Questions;

/// <summary>Names one reading of one open question. KnownQuestions.cs has those that code names.</summary>
internal sealed record QuestionReading(string Question, string Name);
