using S124.Conformance.Core.Questions;

namespace S124.Conformance.Tests.Judging;

internal sealed class KnownQuestionTests
{
    [Test]
    public void Each_question_that_code_names_has_the_readings_of_its_table()
    {
        var questions = typeof(BulletinRevives)
            .Assembly.GetTypes()
            .Where(type => type.Namespace == typeof(BulletinRevives).Namespace && type.GetField("Id") is not null)
            .ToList();

        Assert.That(questions, Does.Contain(typeof(BulletinRevives)));
        foreach (var type in questions)
        {
            var id = (string)type.GetField("Id")!.GetValue(null)!;
            var constants = type.GetFields().Select(field => field.GetValue(null)).OfType<QuestionReading>();
            var tabled = OpenQuestion.Named(id).Readings.Select(reading => new QuestionReading(id, reading.Name));
            Assert.That(constants, Is.EquivalentTo(tabled), id);
        }
    }
}
