// A class can answer unknown names as its instances can.
class SD { @static Size #operator( Operator.dispatch, @ctime String n ) = n.length; }
Void main() { writeln( SD.abc ); } //! line: 3
