/// Other names for what reflection gives.
module std.core.reflection;

/// The functions of one name.
alias Overloadset = Symbol[];

/// What `#symbol` gives.
alias SymbolMetadata = Symbol;

/// What `#class` gives.
alias ClassMetadata = Symbol;

/// What `#function` gives.
alias FunctionMetadata = Symbol;
