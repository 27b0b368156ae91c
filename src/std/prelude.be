/// What every module sees without an import.
module std.prelude;

@global import std.core.array;
@global import std.core.association;
@global import std.core.bigInt;
@global import std.core.box;
@global import std.core.checks;
@global import std.core.compare;
@global import std.core.error;
@global import std.core.flags;
@global import std.core.format;
@global import std.core.callable;
@global import std.core.hashTable;
@global import std.core.input;
@global import std.core.iterable;
@global import std.core.list;
@global import std.core.literal;
@global import std.core.memory;
@global import std.core.operator;
@global import std.core.output;
@global import std.core.range;
@global import std.core.reflection;
@global import std.core.slice;
@global import std.core.string;
@global import std.core.tuple;
