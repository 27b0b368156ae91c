// A constant of compile-time code is an allocation of its own, which ends with its block.
Void b() {
	@ctime Int u, v;
	@ctime Bool lt = u.addr < v.addr; //! error: invalidPointer
}
Void c() {
	@ctime Int?! r;
	{ @ctime Int a = 1; r := a; }
	@ctime Int q = r; //! error: invalidPointer
}
Void d() {
	@ctime {
		Int?! r;
		{ Int a = 1; r := a; }
		Int q = r; //! error: invalidPointer
	}
}
