/// Containers beyond those of the prelude.
module std.collections;

@global import std.collections.bounded;
@global import std.collections.deque;
@global import std.collections.matrix;
@global import std.collections.rangeArray;
@global import std.collections.set;
@global import std.collections.sortedMap;
