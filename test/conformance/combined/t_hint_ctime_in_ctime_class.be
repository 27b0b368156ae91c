// The functions of a @ctime class are @ctime already.
@ctime class Plan { @ctime Int steps() = 1; } //! hint: duplicitModification
Void main() { }
