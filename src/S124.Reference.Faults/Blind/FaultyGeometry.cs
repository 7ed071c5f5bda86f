using S124.Adapters;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind;

/// <summary>Puts a fault into the reference geometry engine.</summary>
internal static class FaultyGeometry
{
    public static SeededFault InOperands(string id, string clause, string mistake, Func<Planar, Planar> change) =>
        new(id, Role.Geometry, clause, mistake, () => new ChangedOperands(change));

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
