module std.core.operator;

/// The operators, as `#operator` and its kin are told them. One that ends in `R` is answered by the right operand.
/// `Operator( "x+y" )` names a member by its shape.
enum Operator {
	binOr, binAnd, binPlus, binMinus, binMult, binDiv, binEq, binNeq, binLt, binLte, binGte, binGt,
	funcCall, preNot, suffRef, suffNot, assign, refAssign,
	bracketsAssign, brackets, dispatch, preMinus, preTilde, preInc, preDec, suffInc, suffDec, dollar, new_,
	binMod, binXor, binRSft, binLSft, binRRot, binLRot, binIs, binIsNot, binIn, binNotIn, binLogAnd, binLogOr, binRange,
	plusAssign, minusAssign, multAssign, divAssign, modAssign, andAssign, orAssign, xorAssign, lSftAssign, rSftAssign, lRotAssign,
	rRotAssign,
	binOrR, binAndR, binPlusR, binMinusR, binMultR, binDivR, binEqR, binNeqR, binLtR, binLteR, binGteR, binGtR,
	assignR, refAssignR,
	binModR, binXorR, binRSftR, binLSftR, binRRotR, binLRotR, binIsR, binIsNotR, binInR, binNotInR, binLogAndR, binLogOrR, binRangeR,
	plusAssignR, minusAssignR, multAssignR, divAssignR, modAssignR, andAssignR, orAssignR, xorAssignR, lSftAssignR, rSftAssignR,
	lRotAssignR, rRotAssignR;

	enum : Set {
		unaryPre = preNot | preMinus | preTilde | preInc | preDec,
		unarySuff = suffInc | suffDec | suffNot | suffRef,
		unary = unaryPre | unarySuff,
		binary = binOr | binAnd | binPlus | binMinus | binMult | binDiv | binEq | binNeq | binLt | binLte | binGte | binGt | binMod
			| binXor | binRSft | binLSft | binRRot | binLRot | binIs | binIsNot | binIn | binNotIn | binLogAnd | binLogOr | binRange,
		binaryRight = binOrR | binAndR | binPlusR | binMinusR | binMultR | binDivR | binEqR | binNeqR | binLtR | binLteR | binGteR
			| binGtR | binModR | binXorR | binRSftR | binLSftR | binRRotR | binLRotR | binIsR | binIsNotR | binInR | binNotInR |
			binLogAndR | binLogOrR | binRangeR,
		anyAssign = assign | refAssign | plusAssign | minusAssign | multAssign | divAssign | modAssign | andAssign | orAssign |
			xorAssign | lSftAssign | rSftAssign | lRotAssign | rRotAssign
	}

	/// Another name for `binLt`.
	alias binLess = binLt;
	/// Another name for `binLte`.
	alias binLeq = binLte;
	/// Another name for `binGte`.
	alias binGeq = binGte;
	/// Another name for `binGt`.
	alias binGrtr = binGt;
	/// Another name for `binLtR`.
	alias binLessR = binLtR;
	/// Another name for `binLteR`.
	alias binLeqR = binLteR;
	/// Another name for `binGteR`.
	alias binGeqR = binGteR;
	/// Another name for `binGtR`.
	alias binGrtrR = binGtR;
}
