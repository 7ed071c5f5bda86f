using NetTopologySuite.Geometries;
using S124.Adapters;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind;

/// <summary>Puts a fault into the reference geometry engine.</summary>
internal static class FaultyGeometry
{
    public static SeededFault InOperands(string id, string clause, string mistake, Func<Planar, Planar> change) =>
        new(id, Role.Geometry, clause, mistake, () => new ChangedOperands(change));

    /// <param name="answer">Given the request, the right answer and the matrix, gives the answer of the faulty engine.</param>
    public static SeededFault InPredicate(
        string id,
        string clause,
        string mistake,
        string predicate,
        Func<RelateRequest, bool, IntersectionMatrix, bool> answer
    ) => new(id, Role.Geometry, clause, mistake, () => new ChangedPredicate(predicate, answer));

    private sealed class ChangedPredicate(string name, Func<RelateRequest, bool, IntersectionMatrix, bool> answer)
        : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var reply = base.Relate(request);
            var predicates = reply.Predicates!.ToDictionary();
            predicates[name] = answer(request, predicates[name], new IntersectionMatrix(reply.Matrix));
            return reply with { Predicates = predicates };
        }
    }

    private sealed class ChangedOperands(Func<Planar, Planar> change) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request) =>
            base.Relate(new RelateRequest(Changed(request.A), Changed(request.B)));

        private string Changed(string text)
        {
            var given = WellKnownText.Read(text);
            var changed = change(given);
            return changed.IsEmpty || changed.EqualsExact(given) ? text : changed.AsText();
        }
    }
}
