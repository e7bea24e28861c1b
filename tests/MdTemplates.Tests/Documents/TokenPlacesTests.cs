using MdTemplates.Documents;

namespace MdTemplates.Tests.Documents;

public sealed class TokenPlacesTests
{
    [Fact]
    public void Runs_answer_as_a_plain_list_would()
    {
        var (random, places, list) = (new Random(1), new TokenPlaces(), new List<(int Start, int End)>());
        for (var step = 0; step < 3000; step++)
        {
            var start = (list.Count == 0 ? 0 : list[^1].Start) + random.Next(3);
            switch (random.Next(5))
            {
                case 0:
                    var count = random.Next(1, 40);
                    places.Add(start, start + 1, count);
                    list.AddRange(Enumerable.Range(start, count).Select(at => (at, at + 1)));
                    break;
                case 1:
                    var open = list.Count;
                    places.Add(start, 0);
                    places.SetMate(open, open + 1);
                    places.Add(start + 1, open);
                    list.AddRange([(start, open + 1), (start + 1, open)]);
                    break;
                case 2 when list.Count > 0:
                    list[^1] = (list[^1].Start, start + 1);
                    places.SetLastEnd(start + 1);
                    break;
                case 3:
                    var kept = Math.Max(0, list.Count - random.Next(30));
                    list.RemoveRange(kept, list.Count - kept);
                    places.Truncate(kept);
                    break;
                default:
                    list.Add((start, start + random.Next(3)));
                    places.Add(start, list[^1].End);
                    break;
            }

            Assert.Equal(list.Count, places.Count);
            Assert.Equal(list.TakeLast(80), Enumerable.Range(0, places.Count).TakeLast(80).Select(token => (places.Start(token), places.End(token))));
        }
    }
}
