// A mistake that spoils a compile-time value hides no later mistake that does not depend on it.
Void h( Int p ) {
	@ctime Int! n; @ctime Int[]! l; Int! y;
	n = p; //! error: valueNotCtime
	n += p; //! error: valueNotCtime
	y = n++; //! error: protectedMemory
	Int!? r := n; //! error: notMutable
	if( p > 0 ) n++; //! warning: ctimeInRuntimeBranch
	l.push( p ); //! error: valueNotCtime
	l[ p ] = 1; //! error: valueNotCtime
}
