// What a missing module may have declared is not reported.
import std.colections; //! error: moduleNotFound
Void f() { Set( Int ) s; Deque( Int ) d; }
