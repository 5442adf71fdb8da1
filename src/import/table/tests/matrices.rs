//! One matrix in all the forms that people have, and what is wrong with others.

use crate::import::{read_matrix, write_matrix};

#[test]
fn every_form_of_one_matrix_gives_the_same_chain() {
    let read = |text: &str| {
        read_matrix(text)
            .map(|chain| write_matrix(&chain).unwrap())
            .unwrap_or_else(|failure| failure.to_string())
    };
    for text in [
        "0.9 0.1; 0.5 0.5",
        "0.9,0.1;0.5,0.5",
        "0.9, 0.1\n0.5, 0.5\n",
        "0,9 0,1; 0,5 0,5",
        "0,9;0,1\n0,5;0,5",
        "[[0.9, 0.1],\n [0.5, 0.5]]",
        "P = [0.9 0.1; 0.5 0.5]",
        "array([[0.9, 0.1],\n       [0.5, 0.5]])",
        "[[0.9 0.1]\n [0.5 0.5]]",
        "P = 0.9 0.1\n0.5 0.5",
        "P =\n\n  0.9  0.1\n  0.5  0.5\n",
        "     [,1] [,2]\n[1,]  0.9  0.1\n[2,]  0.5  0.5",
        "Two states\n0.9\t0.1\n0.5\t0.5",
    ] {
        assert_eq!(read(text), "0.9 0.1; 0.5 0.5", "{text}");
    }
    for text in [
        "x: 9 1; y: 5 5",
        "x,y\n9,1\n5,5",
        "Title\n\nfrom,x,y,Total\nx,9,1,10\ny,5,5,10\nTotal,14,6,20",
        ",x,y,All\nx,9,1,10\ny,5,5,10\nAll,14,6,20",
        ",to x,to y\nx,9,1\ny,5,5",
        "x,y,All\n9,1,10\n5,5,10\n14,6,20",
        ",x,y,All\nx,9,1,10\ny,5,5,10\nAll,14,6,20\nTotal,28,12,40",
        ",x,y,n\nx,9,1,10\ny,5,5,10",
        ",x,y,remark\nx,9,1,stays\ny,5,5,",
        ",x,y\nx,9,1\ny,5,5\nAll,14,6",
        ",x,y,Total\nx,9,1,10\ny,5,5,10\nTotal,,,",
        ",,x,y\n,x,9,1\n,y,5,5",
        "  x y\nx 9 1\ny 5 5",
        "     x   y\n[1,] 9 1\n[2,] 5 5",
        ",y,x\nx,1,9\ny,5,5",
        ",to y,to x\nx,1,9\ny,5,5",
        "y,x,from\n1,9,x\n5,5,y",
        ",Y,X\nx,1,9\ny,5,5",
        "from,to,count\nx,x,9\nx,y,1\ny,y,5\ny,x,5",
        "x\tx\t9\nx\ty\t1\ny\tx\t5\ny\ty\t5",
        "{'x': {'x': 9, 'y': 1}, 'y': {'y': 5, 'x': 5}}",
    ] {
        assert_eq!(read(text), "x: 9 1; y: 5 5", "{text}");
    }
    for text in [
        ",0,1\n0,9,1\n1,5,5",
        "  0 1\n0 9 1\n1 5 5",
        ",V1,V2\n0,9,1\n1,5,5",
        "Days of rain\nstate 0 1\n0 9 1\n1 5 5",
    ] {
        let chain = read_matrix(text).unwrap();
        assert_eq!(
            (
                chain.alphabet().spell(&[0, 1]),
                chain.rows()[0].typed()[0].text()
            ),
            ("01".into(), "9"),
            "{text}"
        );
    }
    for text in [
        "x: 1/4 1/4 1/2; y: 1/4 1/4 1/2; all: 1/4 1/4 1/2",
        "x: 50% 25% 25%; y: 10% 10% 80%; Σ: 20% 20% 60%",
        "the: 0 3 1; a: 1 0 4; total: 2 2 0",
        "the: 3 3; all: 1 7",
    ] {
        assert_eq!(read(text), text);
    }
    assert_eq!(
        read(",x,y,Total\nx,90,10,100\ny,50,50,100\nTotal,70,30,100"),
        "x: 90 10; y: 50 50"
    );
    assert_eq!(
        read(",to rain,to light rain\nrain,9,1\nlight rain,5,5"),
        "rain: 9 1; light rain: 5 5"
    );
    let errors = [
        (
            ",x,y,Total\nx,9,1,12\ny,5,5,10\nTotal,14,6,22",
            "line 4: the totals are not the sums",
        ),
        (
            "1 2 3; 4 5 6",
            "line 1: the matrix is not square: it has 2 rows, and this one has 3",
        ),
        (
            "prev,a,b,c\na,1,2,3\nb,4,5,6",
            "line 2: the matrix is not square",
        ),
        (
            "0.9 0.5; 0.1 0.5",
            "line 1: the columns sum to a whole and the rows do not",
        ),
        (
            "made by hand\nchecked twice\nsize 1448",
            "line 1: this is no row of a matrix",
        ),
        (
            "from,to,n\na,b,1\nb,a,2\na,b,3",
            "line 4: the step from \"a\" to \"b\" is listed twice",
        ),
        ("1 2; 0 0", "the row of \"B\" is all zeros"),
        ("1 2; 3 x", "line 2: \"x\" is not a weight"),
        (
            ",y,z\nx,9,1\ny,5,5",
            "line 2: this row is \"x\" but its column is \"y\"",
        ),
    ];
    for (text, start) in errors {
        assert!(read(text).starts_with(start), "{}", read(text));
    }
}
