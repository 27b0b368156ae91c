namespace Beast.Backend.Tests;

/// <summary>A program throws at its n-th construction, for every n. Each object must be destroyed once, and no memory be left.</summary>
public sealed class UnwindingTests
{
    private const string Program = """
        import std.collections;

        Int! fuse, built;
        Int8[ 2000 ]! destroyed;

        class Part {
            Int id;
            Int!?! owned;
            Void #ctor() { begin(); }
            Void #ctor( This? other ) { assert( destroyed[ other.id ] == 0 ); begin(); }
            Void #dtor() { destroyed[ id ] += 1; delete owned; }
            Bool #operator( Operator.binEq, This? other ) = id == other.id;
            Bool #operator( Operator.binLt, This? other ) { Part probe; return id > other.id; }
            UInt64 #hash() = id.to( UInt64 );
            Void begin!() {
                if( built == fuse )
                    throw Error( "blown" );
                id.#addr.data( Int ) = built++;
                owned.#ctor( new Int( id ) );
            }
        }

        class Base { Part a; @virtual Int kind() = 1; }
        class Whole : Base { Part b; Part[ 2 ] c; String name = "whole" + "!"; @override Int kind() = 2; }

        Part pick( Part first, Part? second, Part third ) {
            try { return second; } finally { Part last; }
        }

        Void work() {
            Whole whole;
            Whole! copy = whole;
            copy = whole;
            Part picked = pick( Part(), Part(), whole.b );
            Box( Base ) boxed( new Whole() );
            Part[]! list = [ Part(), picked, Part() ];
            list.resize( 12 );
            list.insert( 1, picked );
            list.sort();
            Part[] both = list[ 0 .. 2 ].toList() + list.filter( part -> part.id % 4 == 0 );
            Part[ Part ]! table = [ Part() => Part() ];
            table.getOrAdd( picked, Part() );
            auto tableCopy = table;
            Set( Part )! set = [ Part(), Part(), Part() ];
            auto setCopy = set;
            Deque( Part )! queue = [ picked, Part() ];
            auto queueCopy = queue;
            auto pair = tuple( picked, Part() );
            Function( Int ) closure = () -> picked.id + whole.kind();
            auto closureCopy = closure;
        }

        Void main() {
            Bool! finished;
            for( fuse = 0; !finished; fuse++ ) {
                built = 0;
                destroyed[].fill( 0 );
                try {
                    work();
                    finished = true;
                } except( Error error ) {
                    assert( error.message == "blown" );
                }
                foreach( id, times; destroyed )
                    assert( times == ( id < built ).to( Int8 ), "object {} of {} was destroyed {} times".format( id, built, times ) );
            }
            print( fuse > 100 );
        }
        """;

    [Theory]
    [InlineData(ExecutionTier.Interpreter)]
    [InlineData(ExecutionTier.Compiled)]
    public void OnTheEngine(ExecutionTier tier)
    {
        var left = -1;
        Assert.Equal(
            new Execution(0, "1", ""),
            Execution.OnEngine(Source.Compile(Program), tier, inspect: machine => left = machine.LiveHeapAllocations));
        Assert.Equal(0, left);
    }

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void UnderAddressSanitizer(NativeLanguage language) =>
        Assert.Equal(new Execution(0, "1", ""), Backends.Run(Source.Compile(Program), language, findsLeaks: true));
}
