/// Shares out the costs of a trip: reads JSON, prints tables by reflection, and finds the payments that settle up.
/// `beast run samples/ledger -- FILE` reads your own trip.
module ledger;

import money;
import table;
import std.collections;
import std.io;
import std.json;

enum Category { food, travel, lodging, other }

class Expense {
	String what;
	@jsonName( "by" ) String payer;
	@jsonName( "for" ) String[] sharers;
	String amount;
	Category category = :other;
}

class Trip {
	String title;
	String[] people;
	Expense[] expenses;
}

class LedgerError : Error {}

class Account {
	@column( "Name" ) String! name;
	@column( "Paid" ) @alignRight Money! paid;
	@column( "Used" ) @alignRight Money! used;

	@property Money balance() = paid - used;
}

class Spending {
	@column( "Category" ) Category category;
	@column( "Total" ) @alignRight Money total;
	@column( "Share" ) @alignRight String share;
}

class Payment {
	String from;
	String to;
	Money amount;
}

class Ledger {
	@private Account[ String ]! accounts;
	@private SortedMap( Category, Money )! totals;

	Void #ctor( Trip? trip ) {
		foreach( name; trip.people )
			accounts[ name ] = Account( name, Money(), Money() );
		foreach( expense; trip.expenses )
			book( expense, select( expense.sharers.isEmpty, trip.people, expense.sharers ) );
	}

	Account[] byName() = accounts.values.sorted( ( a, b ) -> a.name < b.name );

	Spending[] byCategory() {
		Money whole = totals.values.sum();
		Spending[]! rows;
		foreach( category, total; totals )
			rows.push( Spending( category, total, "{:.1}%".format( 100.0 * total.partOf( whole ) ) ) );
		return rows.sorted( ( a, b ) -> a.total > b.total );
	}

	/// Whoever owes most pays whoever is owed most, until nothing is left.
	Payment[] settle() {
		Account[]! open = byName();
		Payment[]! payments;
		while( open.anyMatch( account -> account.balance != Money() ) ) {
			open.sort( ( a, b ) -> a.balance < b.balance );
			Money amount = min( -open.first.balance, open.last.balance );
			payments.push( Payment( open.first.name, open.last.name, amount ) );
			open.first.paid += amount;
			open.last.used += amount;
		}
		return payments;
	}

@private:
	Void book!( Expense? expense, String[]? sharers ) {
		Money amount = parseMoney( expense.amount );
		account( expense.payer ).paid += amount;
		totals.getOrAdd( expense.category, Money() ) += amount;
		foreach( i, part; amount.split( sharers.length ) )
			account( sharers[ i ] ).used += part;
	}

	Account!? account!( String? name ) {
		if( name !in accounts )
			throw LedgerError( "{} is not on the trip, which has {}".format( name, accounts.keys.join( ", " ) ) );
		return accounts[ name ];
	}
}

String example() = [
	"{ 'title': 'Three days in the mountains', 'people': [ 'Jana', 'Omar', 'Li' ], 'expenses': [",
	"  { 'what': 'train', 'by': 'Omar', 'amount': '100', 'category': 'travel' },",
	"  { 'what': 'hut', 'by': 'Jana', 'amount': '240.60', 'category': 'lodging' },",
	"  { 'what': 'dinner', 'by': 'Li', 'for': [ 'Li', 'Omar' ], 'amount': '45.5', 'category': 'food' },",
	"  { 'what': 'map', 'by': 'Jana', 'amount': '9.99' } ] }"
].join( '\n' ).replace( "'", "\"" );

Int main( String[] args ) {
	try {
		Trip trip = fromJson( Trip, select( args.isEmpty, example(), readFile( args[ 0 ] ) ) );
		Ledger ledger( trip );
		writeln( trip.title );
		writeTable( ledger.byName() );
		writeTable( ledger.byCategory() );
		foreach( payment; ledger.settle() )
			writeln( "{} pays {} to {}".format( payment.from, payment.amount, payment.to ) );
		return 0;
	} except( Error error ) {
		stderr.writeln( "ledger: ", error.message );
		return 1;
	}
}

//! line: Three days in the mountains
//! line: Name    Paid    Used
//! line: ----  ------  ------
//! line: Jana  250.59  116.87
//! line: Li     45.50  139.61
//! line: Omar  100.00  139.61
//! line: Category   Total  Share
//! line: --------  ------  -----
//! line: lodging   240.60  60.7%
//! line: travel    100.00  25.2%
//! line: food       45.50  11.5%
//! line: other       9.99   2.5%
//! line: Li pays 94.11 to Jana
//! line: Omar pays 39.61 to Jana
