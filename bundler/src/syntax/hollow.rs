//! Takes function bodies and docs out of a library before `syn` sees it. Parsing them would take most of the time, for nothing.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

/// `text` is what the stream was read from. A body with a `cfg` stays, since its disabled parts must be found.
pub fn without_bodies(stream: TokenStream, text: &str) -> TokenStream {
    let mut trees: Vec<TokenTree> = Vec::new();
    let mut in_function = false;
    for tree in stream {
        let tree = match (tree, &trees[..]) {
            (
                tree @ TokenTree::Group(_),
                [.., TokenTree::Punct(bang)] | [.., TokenTree::Punct(bang), TokenTree::Ident(_)],
            ) if bang.as_char() == '!' => {
                in_function = false;
                tree
            }
            // The parts of a doc comment share one span.
            (TokenTree::Group(group), [.., TokenTree::Punct(hash)])
                if hash.as_char() == '#' && hash.span().start() == group.span().start() =>
            {
                trees.pop();
                continue;
            }
            (TokenTree::Group(group), _) if group.delimiter() == Delimiter::Brace => {
                let (span, contents) = (group.span(), group.stream());
                drop(group);
                let contents = match std::mem::take(&mut in_function) {
                    true if text[span.byte_range()].contains("cfg") => contents,
                    true => TokenStream::new(),
                    false => without_bodies(contents, text),
                };
                let mut group = Group::new(Delimiter::Brace, contents);
                group.set_span(span);
                group.into()
            }
            (tree @ TokenTree::Ident(_), [.., TokenTree::Ident(keyword)]) if keyword == "fn" => {
                in_function = true;
                tree
            }
            (tree, _) => {
                in_function &= !matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == ';');
                tree
            }
        };
        trees.push(tree);
    }
    trees.into_iter().collect()
}
