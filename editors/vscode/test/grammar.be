// SYNTAX TEST "source.beast"
    import io = std.io;
//  ^^^^^^ keyword.control.import.beast
//              ^^^^^^ entity.name.namespace.beast
    /* a /* b */ still */ Int x;
//               ^^^^^ comment.block.beast
//                        ^^^ entity.name.type.beast
//                        ^^^ - comment.block.beast
    @ctime Void add!( Int inside ) {
//  ^^^^^^ storage.modifier.decorator.beast
//              ^^^ entity.name.function.beast
//                        ^^^^^^ - keyword.other.beast
    f( 0xFF, 2.5e-3, 0..5, :red, x.#type );
//     ^^^^ constant.numeric.beast
//           ^^^^^^ constant.numeric.beast
//                    ^^ keyword.operator.beast
//                         ^^^^ variable.other.enummember.beast
//                                 ^^^^^ support.function.beast
    if( a !in b ) return "a\n\q // b";
//  ^^ keyword.control.beast
//        ^^^ keyword.other.beast
//                         ^^ constant.character.escape.beast
//                           ^^ invalid.illegal.escape.beast
//                              ^^^^ string.quoted.double.beast
    Int loop;
//      ^^^^ invalid.illegal.reserved.beast
    }
