// An override may return a class in which the promised base does not come first.

class Named {
	Int64 id = 7;
	@virtual Named? self() = this;
	@virtual Named? nobody() = null;
}

class Sized {
	Int64 size = 3;
	@virtual Sized? self() = this;
}

class Both : Sized, Named {
	Int64 own = 1;
	@override Both? self() = this;
	@override Both? nobody() = null;
}

class Marked {
	Int64 mark = 9;
	@virtual Void touch() { }
}

class Most : Marked, Both {
	@override Most? self() = this;
}

String describe() {
	Most most;
	Named? named := most;
	Sized? sized := most;
	Both? both := most;
	return "{} {} {} {} {} {}".format( named.self().id, sized.self().size, both.self().own, most.self().mark, named.nobody().isNull, both.nobody().isNull );
}

Void main() {
	writeln( describe() ); //! line: 7 3 1 9 true true
	writeln( @ctime describe() ); //! line: 7 3 1 9 true true
}
