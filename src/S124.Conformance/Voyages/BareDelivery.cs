namespace S124.Conformance.Voyages;

/// <summary>Datasets sent as they are, with no exchange set.</summary>
internal static class BareDelivery
{
    public static Delivery Of(IReadOnlyList<Message> messages, BrokenFile? broken = null) =>
        packing =>
        {
            List<SentMessage> sentMessages = [.. messages.Select(message => message.Pack(packing))];
            var files = sentMessages.ConvertAll(sent => sent.File);
            if (broken is not null)
            {
                files.Insert(broken.Place, broken.Pack(packing));
            }

            return new PackedDelivery(files, sentMessages, []) { IsOrdinary = broken is null };
        };
}
