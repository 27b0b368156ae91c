namespace Beast.Syntax;

/// <summary>Compares green trees without their trivia.</summary>
internal static class GreenEquivalence
{
    public static bool AreEquivalent(GreenNode left, GreenNode? right, bool ignoreBodies)
    {
        if (left == right)
            return true;
        if (right is null)
            return false;

        var pairs = new Stack<GreenNode>();
        do
        {
            if (left.Kind != right.Kind
                || left.SlotCount != right.SlotCount
                || (left is GreenToken token && token.Text != ((GreenToken)right).Text))
                return false;

            var skipsBody = ignoreBodies && left.Kind == SyntaxKind.FunctionDeclaration;
            for (var index = left.SlotCount - 1; index >= 0; index--)
            {
                var (mine, theirs) = (left.GetSlot(index), right.GetSlot(index));
                if (mine == theirs)
                    continue;
                if (mine is null || theirs is null)
                    return false;
                if (skipsBody && mine.Kind is SyntaxKind.Block or SyntaxKind.EqualsValueClause)
                    continue;
                pairs.Push(theirs);
                pairs.Push(mine);
            }
        }
        while (pairs.TryPop(out left!) && pairs.TryPop(out right));
        return true;
    }
}
