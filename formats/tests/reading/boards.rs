//! Each kind of file, as people and their programs write it.

use crate::{BOTH, EIGHT, FOUR, assert_read, shown};

#[test]
fn lists() {
    assert_read(
        "",
        EIGHT,
        &[
            "4,0,7,3,1,6,2,5",
            "5;1;8;4;2;7;3;6;;;",
            "5\t1\t8\t4\t2\t7\t3\t6",
            "5|1|8|4|2|7|3|6",
            "| 5 | 1 | 8 | 4 | 2 | 7 | 3 | 6 |",
            "5-1-8-4-2-7-3-6",
            "4 - 0 - 7 - 3 - 1 - 6 - 2 - 5",
            "Solution 1: 5 - 1 - 8 - 4 - 2 - 7 - 3 - 6",
            "Step 14, clashes 0, 5 1 8 4 2 7 3 6",
            "{n: 8, /* best */ columns: [4, 0, 7, 3, 1, 6, 2, 5,], ok: true}",
            "(5, 1, 8, 4, 2, 7, 3, 6)",
            "int q[8] = {4, 0, 7, 3,\n  1, 6, 2, 5}; // best",
            "\"5\",\"1\",\"8\",\"4\",\"2\",\"7\",\"3\",\"6\"",
            "51842736",
            "40731625",
            "5\n1\n8\n4\n2\n7\n3\n6",
            "8\n5\n1\n8\n4\n2\n7\n3\n6",
            "8\n\n5 1 8 4 2 7 3 6",
            "q\n5\n1\n8\n4\n2\n7\n3\n6",
            "5\r1\r8\r4\r2\r7\r3\r6\r",
            "5\n1\n8\n\n4\n2\n7\n3\n6",
            "5.0 1.0 8.0 4.0 2.0 7.0 3.0 6.0",
            "5,0;1,0;8,0;4,0;2,0;7,0;3,0;6,0",
            "5,0000e+00 1,0000e+00 8,0000e+00 4,0000e+00 2,0000e+00 7,0000e+00 3,0000e+00 6,0000e+00",
            "array([4., 0., 7., 3., 1., 6.,\n       2., 5.], dtype=float32)",
            "[[4]\n [0]\n [7]\n [3]\n [1]\n [6]\n [2]\n [5]]",
            "q = [5;1;8;4;2;7;3;6];",
            "[np.int64(4), np.int64(0), np.int64(7), np.int64(3), np.int64(1), np.int64(6), np.int64(2), np.int64(5)]",
            "[1] 5 1 8 4 2\n[6] 7 3 6",
            "c(5L, 1L, 8L, 4L, 2L, 7L, 3L, 6L)",
            "5 1 8 4 2\n7 3 6",
            "\"\",\"x\"\n\"1\",5\n\"2\",1\n\"3\",8\n\"4\",4\n\"5\",2\n\"6\",7\n\"7\",3\n\"8\",6",
            "ans =\n\n  1×8 uint32 row vector\n\n Columns 1 through 6:\n\n 5 1 8 4 2 7\n\n Columns 7 and 8:\n\n 3 6\n",
            "q =\n  Columns 1 through 7\n 5 1 8 4 2 7 3\n  Column 8\n 6\n",
            "# name: q\n# type: uint8 matrix\n# ndims: 2\n 1 8\n 5\n 1\n 8\n 4\n 2\n 7\n 3\n 6\n",
            "Solution #1: 5 1 8 4 2 7 3 6",
            "1) 5 1 8 4 2 7 3 6",
            "1. 5 1 8 4 2 7 3 6",
            "Solution 1 - 5 1 8 4 2 7 3 6",
            "found 5 1 8 4 2 7 3 6 valid",
            "5 1 8 4 2 7 3 6  # 3 ms",
            "2026-01-05 12:00:01 [INFO] best (gen 12): 5 1 8 4 2 7 3 6, score: 28",
            "Results (8 queens\n=====\n5 1 8 4 2 7 3 6\nFound 1 of 92 in 0.5 s",
            "Size (8, 8)\n5 1 8 4 2 7 3 6",
            "n = 8;\nq = array1d(1..8, [5, 1, 8, 4, 2, 7, 3, 6]);\n----------\n==========",
            "id,board\n1,\"[4, 0, 7, 3, 1, 6, 2, 5]\"",
            "id,q1,q2,q3,q4,q5,q6,q7,q8\n1,5,1,8,4,2,7,3,6",
            "{\n \"n\": 8,\n \"history\": [9, 4, 0],\n \"solution\": [4, 0, 7, 3, 1, 6, 2, 5]\n}",
            "{\"run\": {\"best\": [5.0, 1, 8, 4, 2, 7, 3, 6]}}",
            "{'n': 8, 'queens': [4, 0, 7, 3, 1, 6, 2, 5]}",
            "{\"shape\": [8, 8], \"result\": [4, 0, 7, 3, 1, 6, 2, 5], \"history\": [9, 4, 0]}",
            "{\"type\": \"solution\", \"output\": {\"default\": \"q = [5, 1, 8, 4, 2, 7, 3, 6];\\n\"}}",
            "- 5 1 8 4 2 7 3 6",
            "8 x 8\n5 & 1 & 8 & 4 & 2 & 7 & 3 & 6 \\\\",
            "best [5, 1, 8, 4, 2, 7, 3, 6] score (4, 5)",
            "queens:\n- 5\n- 1\n- 8\n- 4\n- 2\n- 7\n- 3\n- 6",
            "N=8 5 1 8 4 2 7 3 6",
            "They stand in 5, 1, 8, 4, 2, 7, 3 and 6.",
            "1\t5 1 8 4 2 7 3 6\t0",
            "n,solution\n8,5 1 8 4 2 7 3 6",
            "seed: 123456\nyear 2013\nSolution 1: 51842736",
            "8\n51842736",
            "\"51842736\"",
            "n =\n\n 8\n\nq =\n\n 5 1 8 4 2 7 3 6\n\nconflicts =\n\n 0\n\ntime =\n\n 0.25",
            "$q\n[1] 5 1 8 4 2 7 3 6\n\n$steps\n[1] 57\n\n$ok\n[1] TRUE",
        ],
    );
    assert_read("", "1 5 8 6 3 7 2 4\n", &["04752613"]);
    assert_read("", "1 3 5 2 4\n", &["5 1\n0 2 4 1 3"]);
    assert_read("", "1\n", &["1", "0", "[1]", "Q", "q(1,1)"]);
}

#[test]
fn coordinates() {
    assert_read(
        "",
        FOUR,
        &[
            "1 2\n2 4\n3 1\n4 3",
            "4\n0,1\n1,3\n2,0\n3,2",
            "(3,1), (1,2),\n(4,3), (2,4)",
            "[(0, 1), (1, 3), (2, 0), (3, 2)]",
            "queen(1,2).\nqueen(2,4).\nqueen(3,1).\nqueen(4,3).",
            "Answer: 1\nrow(1) q(1,2) q(2,4) q(3,1) q(4,3)\nSATISFIABLE",
            "COL;ROW;;\n2;1;;\n4;2;;\n;;;\n1;3;;\n3;4;;",
            ",row,column\n0,1,2\n1,2,4\n2,3,1\n3,4,3",
            "name,x,y\n\"a, b\",1,0\nc,3,1\nd,0,2\ne,2,3",
            "| row | col |\n|---|---|\n| 1 | 2 |\n| 2 | 4 |\n| 3 | 1 |\n| 4 | 3 |",
            "0,2\n1,4\n2,1\n3,3",
            "Queen 1: (1, 2)\nQueen 2: (2, 4)\nQueen 3: (3, 1)\nQueen 4: (4, 3)",
            "Row 1: Column 2\nRow 2: Column 4\nRow 3: Column 1\nRow 4: Column 3",
            "1 -> 2\n2 -> 4\n3 -> 1\n4 -> 3",
            "q[0] = 1\nq[1] = 3\nq[2] = 0\nq[3] = 2",
            "{0: 1, 1: 3, 2: 0, 3: 2}",
            "{\"0\": 1, \"1\": 3, \"2\": 0, \"3\": 2}",
            "[{\"row\":0,\"col\":1},{\"row\":1,\"col\":3},{\"row\":2,\"col\":0},{\"row\":3,\"col\":2}]",
            "b4 d3 a2 c1",
            "Queens: QB4, QD3, QA2, QC1",
            "b4\nd3\na2\nc1",
            "[\"b4\", \"d3\", \"a2\", \"c1\"]",
            "1Q2/3Q/Q3/2Q1",
            "[FEN \"1q2/3q/q3/2q1 w - - 0 1\"]",
            "{\"fen\": \"1Q2/3Q/Q3/2Q1\"}",
            "1,2 2,4 3,1 4,3",
            "1-2 2-4 3-1 4-3",
            "0,1;1,3;2,0;3,2",
            "(1;2) (2;4) (3|1) (4|3)",
            "Q1=(1,2), Q2=(2,4), Q3=(3,1), Q4=(4,3)",
            "Q1: b4\nQ2: d3\nQ3: a2\nQ4: c1",
            "Mon Jan  8 10:11:12 2024\n2 4 1 3",
            "Step 14, clashes 0, 2 4 1 3",
            "seed,steps,solution\n42,17,2 4 1 3",
            "INFO: 0 1 0 0\nINFO: 0 0 0 1\nINFO: 1 0 0 0\nINFO: 0 0 1 0",
            "row,column,note\r\r\n1,2,oops :(\r\r\n2,4,\r\r\n3,1,\r\r\n4,3,",
            "{\"solution\": [1, 3, 0, 2], \"rows\": [0, 1, 2, 3], \"seeds\": [1, 2, 3, 4]}",
            "queens: 1,2, 2,4, 3,1, 4,3",
            "x = [(0, 1), (1, 3), (2, 0), (3, 2)]",
            "row,column\n-,-\n1,2\n2,4\n3,1\n4,3",
            "row,column,note\n1,2,oops :(\n2,4,\"two\n3,3\"\n3,1,/* a\n=\"4\",3,50% # b",
            "1 2; 2 4; 3 1; 4 3",
            "4 4\n1 2\n2 4\n3 1\n4 3",
            "[1/2, 2/4, 3/1, 4/3]",
            "[{ col: 1, row: 0 }, { col: 3, row: 1 }, { col: 0, row: 2 }, { col: 2, row: 3 }]",
            "Q1 = 2, Q2 = 4, Q3 = 1, Q4 = 3",
            "Row 1: 2\nRow 2: 4\nRow 3: 1\nRow 4: 3",
            "Column: 1 2 3 4\nRow: 3 1 4 2",
            "{\"rows\": [2, 0, 3, 1], \"cols\": [0, 1, 2, 3]}",
            "(b4, d3, a2, c1)",
            "1. Qb4 2. Qd3 3. Qa2 4. Qc1",
            "file,rank\nb,4\nd,3\na,2\nc,1",
        ],
    );
}

#[test]
fn squares_of_one_file_are_no_header() {
    assert_read("", "n = 4, base = 1: 3 3 3 3\n", &["c1 c2 c3 c4", "Qc1, Qc2, Qc3, Qc4"]);
}

#[test]
fn grids() {
    let marks = [
        ("Q", "."),
        ("q", "-"),
        ("♛", "□"),
        ("X", "O"),
        ("*", "."),
        ("Q", "#"),
        ("1", "0"),
        ("#", "."),
        ("1", "."),
        ("👑", "⬜"),
        ("Q", "0"),
    ];
    let frames = [
        ("", "", ""),
        ("  ", " ", " "),
        ("| ", " | ", " |"),
        ("", ",", ",,"),
        ("[", ", ", "]"),
        ("│ ", " ", " │"),
        ("[", "][", "]"),
        ("", "\t", ""),
    ];
    let mut files = Vec::new();
    for ((queen, empty), (left, between, right)) in
        marks.iter().flat_map(|marks| frames.map(|frame| (marks, frame)))
    {
        let row = |column| {
            (0..4)
                .map(|at| if at == column { *queen } else { *empty })
                .collect::<Vec<_>>()
                .join(between)
        };
        if (*queen, between) != ("1", "][") {
            files.push(
                [1, 3, 0, 2].map(|column| format!("{left}{}{right}\n", row(column))).concat(),
            );
        }
    }
    assert_read("", FOUR, &files.iter().map(String::as_str).collect::<Vec<_>>());
    assert_read(
        "",
        FOUR,
        &[
            "+---+---+---+---+\n|   | Q |   |   |\n+---+---+---+---+\n|   |   |   | Q |\n| Q |   |   |   |\n|   |   | Q |   |\n+---+---+---+---+",
            "  a b c d\n4 . Q . . 4\n3 . . . Q 3\n2 Q . . . 2\n1 . . Q . 1\n  a b c d",
            "  0 1 2 3\n0 . Q . .\n1 . . . Q\n2 Q . . .\n3 . . Q .",
            "4 | . Q . . |\n3 | . . . Q |\n2 | Q . . . |\n1 | . . Q . |\n    1 2 3 4",
            ",Q,,\n,,,Q\nQ,,,\n,,Q,",
            "|_|Q|_|_|\n|_|_|_|Q|\n|Q|_|_|_|\n|_|_|Q|_|",
            "****\n.Q..\n...Q\nQ...\n..Q.\n----",
            "1\n.Q..\n\n...Q\n\nQ...\n\n..Q.",
            "\x1b[1m.Q..\x1b[0m\n...Q\nQ...\n..Q.",
            "[[0 1 0 0]\n [0 0 0 1]\n [1 0 0 0]\n [0 0 1 0]]",
            "[0 1 0 0; 0 0 0 1; 1 0 0 0; 0 0 1 0]",
            "0,1,0,0\n\n0,0,0,1\n\n1,0,0,0\n\n0,0,1,0",
            "4 4\n0 1 0 0\n0 0 0 1\n1 0 0 0\n0 0 1 0",
            "   0  1  2  3\n0  0  1  0  0\n1  0  0  0  1\n2  1  0  0  0\n3  0  0  1  0",
            "     [,1] [,2] [,3] [,4]\n[1,] 0 1 0 0\n[2,] 0 0 0 1\n[3,] 1 0 0 0\n[4,] 0 0 1 0",
            "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",0,1,0,0\n\"2\",0,0,0,1\n\"3\",1,0,0,0\n\"4\",0,0,1,0",
            "q = array2d(1..4, 1..4, [0,1,0,0,0,0,0,1,1,0,0,0,0,0,1,0]);",
            "q = \n[| false, true, false, false\n | false, false, false, true\n | true, false, false, false\n | false, false, true, false\n |];",
            "['.Q..', '...Q', 'Q...', '..Q.']",
            "[\n \".Q..\",\n \"...Q\",\n \"Q...\",\n \"..Q.\"\n]",
            "[['.','Q','.','.'],['.','.','.','Q'],['Q','.','.','.'],['.','.','Q','.']]",
            "{\"board\": [[0,1,0,0],[0,0,0,1],[1,0,0,0],[0,0,1,0]]}",
            "[\"0100\",\"0001\",\"1000\",\"0010\"]",
            "{\"grid\": \".Q..\\n...Q\\nQ...\\n..Q.\"}",
            "[[0. 1. 0. 0.]\n [0. 0. 0. 1.]\n [1. 0. 0. 0.]\n [0. 0. 1. 0.]]",
            "['.Q..' '...Q' 'Q...'\n '..Q.']",
            ",1,,\n,,,1\n1,,,\n,,1,",
            "\u{a0}.Q..\n\u{2003}...Q\nQ...\u{a0}\n..Q.",
            "⭘ ♕ ⭘ ⭘\n⭘ ⭘ ⭘ ♕\n♕ ⭘ ⭘ ⭘\n⭘ ⭘ ♕ ⭘",
            "4| |Q| |/|\n3|/| |/|Q|\n2|Q|/| |/|\n1|/| |Q| |\n  a b c d",
            "\\begin{tabular}{|c|c|c|c|}\n\\hline\n & \\queen & & \\\\ \\hline\n & & & \\queen \\\\\n\\queen & & & \\\\\n & & \\queen &\n\\end{tabular}",
            r"\[\begin{pmatrix}0&1&0&0\\0&0&0&1\\1&0&0&0\\0&0&1&0\end{pmatrix}\]",
            "--- 1 ---\nRow 0: . Q . .\nRow 1: . . . Q\nRow 2: Q . . .\nRow 3: . . Q .",
            "[1,] \".\" \"Q\" \".\" \".\"\n[2,] \".\" \".\" \".\" \"Q\"\n[3,] \"Q\" \".\" \".\" \".\"\n[4,] \".\" \".\" \"Q\" \".\"",
        ],
    );
}

#[test]
fn many_boards() {
    assert_read(
        "",
        BOTH,
        &[
            "2413\n3142",
            "2413, 3142",
            ",1,,\n,,,1\n1,,,\n,,1,\n,,1,\n1,,,\n,,,1\n,1,,",
            ",Q\n,,,Q\nQ\n,,Q\n,,Q\nQ\n,,,Q\n,Q",
            "{\"columns\": [2, 4, 1, 3], \"other\": [3, 1, 4, 2], \"again\": [1, 3, 0, 2]}",
            "{\"log\": \"a/1/*.txt\", \"q\": [2, 4, 1, 3]}\n{\"log\": \"b/*/c\", \"q\": [3, 1, 4, 2]}",
            "4 2\n2 4 1 3\n3 1 4 2",
            "1 2 4 1 3\n2 3 1 4 2",
            "2 4 1 3; 3 1 4 2",
            "S = [\n2 4 1 3\n3 1 4 2\n];",
            "[2] 2 4 1 3\n[5] 3 1 4 2",
            "q1,q2,q3,q4,fitness\n2,4,1,3,0\n3,1,4,2,0.5",
            "  V1 V2 V3 V4\n1 2 4 1 3\n2 3 1 4 2",
            "   0  1  2  3\n0  1  3  0  2\n1  2  0  3  1",
            "2\n2 4 1 3\n3 1 4 2",
            "[[1,3,0,2],[2,0,3,1]]",
            "[2 4 1 3][3 1 4 2]",
            "4\n2 4 1 3\n4\n3 1 4 2",
            "2\n4\n1\n3\n\n3\n1\n4\n2",
            "[1] 2 4 1 3\n[1] 3 1 4 2",
            ".Q..\n...Q\nQ...\n..Q.\n..Q.\nQ...\n...Q\n.Q..",
            "-Q--\n---Q\nQ---\n--Q-\n----\n--Q-\nQ---\n---Q\n-Q--\n----",
            "0100\n0001\n1000\n0010\n\n0010\n1000\n0001\n0100",
            "q(1,2) q(2,4) q(3,1) q(4,3)\nq(2,1) q(1,3) q(3,4) q(4,2)",
            "1 2\n2 4\n3 1\n4 3\n1 3\n2 1\n3 4\n4 2",
            "b4 d3 a2 c1\nc4 a3 d2 b1",
            " Columns 1 through 3\n 2 4 1\n 3 1 4\n Column 4\n 3\n 2",
            "[[[0,1],[1,3],[2,0],[3,2]],[[0,2],[1,0],[2,3],[3,1]]]",
            "{\"solutions\": [{\"q\": [2,4,1,3]}, {\"q\": [3,1,4,2]}]}",
        ],
    );
}

#[test]
fn an_index_is_no_coordinate() {
    assert_read(
        "",
        FOUR,
        &[
            "   row  col\n0    0    1\n1    1    3\n2    2    0\n3    3    2",
            "|   | row | col |\n|--:|--:|--:|\n| 0 | 0 | 1 |\n| 1 | 1 | 3 |\n| 2 | 2 | 0 |\n| 3 | 3 | 2 |",
            "     row col\n[1,] 3 1\n[2,] 1 2\n[3,] 4 3\n[4,] 2 4",
            "\"row\" \"col\"\n\"1\" 1 2\n\"2\" 2 4\n\"3\" 3 1\n\"4\" 4 3",
            "\"x\"\n\"1\" 2\n\"2\" 4\n\"3\" 1\n\"4\" 3",
            ",0\n0,1\n1,3\n2,0\n3,2",
            ",0,1\n0,0,1\n1,1,3\n2,2,0\n3,3,2",
            "{\"row\":{\"0\":0,\"1\":1,\"2\":2,\"3\":3},\"col\":{\"0\":1,\"1\":3,\"2\":0,\"3\":2}}",
        ],
    );
    assert_read("--size 4", FOUR, &["0\n1\n3\n0\n2"]);
}

/// Transposed, each of these would be the other solution.
#[test]
fn octave_saves_by_columns() {
    let matrix = "0 0 1 0 1 0 0 0 0 0 0 1 0 1 0 0".replace(' ', "\n ");
    assert_read(
        "",
        FOUR,
        &[
            &format!("# name: B\n# type: uint8 matrix\n# ndims: 2\n 4 4\n {matrix}\n"),
            "# name: P\n# type: permutation matrix\n# size: 4\n# orient: c\n3\n1\n4\n2\n",
            "# name: S\n# type: sparse matrix\n# nnz: 4\n3 1 1\n1 2 1\n4 3 1\n2 4 1\n",
            "# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# name: q\n# type: matrix\n 2 4 1 3\n\n# name: steps\n# type: scalar\n57\n",
            "Compressed Column Sparse (rows = 4, cols = 4, nnz = 4 [25%])\n\n(3, 1) -> 1\n(1, 2) -> 1\n(4, 3) -> 1\n(2, 4) -> 1",
        ],
    );
    assert_read("", BOTH, &["# type: int32 matrix\n# ndims: 2\n 2 4\n2\n3\n4\n1\n1\n4\n3\n2"]);
}

#[test]
fn numpy_arrays() {
    let file = |kind: &str, fortran: &str, shape: &str, data: &[u8]| {
        let header =
            format!("{{'descr': '{kind}', 'fortran_order': {fortran}, 'shape': ({shape}), }}\n");
        [b"\x93NUMPY\x01\0", &[header.len() as u8, 0][..], header.as_bytes(), data].concat()
    };
    let npy = |kind, fortran, shape, data: &[u8]| shown(file(kind, fortran, shape, data), "");
    let several = [[1, 3, 0, 2], [2, 0, 3, 1]].map(|board| file("|u1", "False", "4,", &board));
    assert_eq!(shown(several.concat(), ""), BOTH);
    assert_eq!(npy("<i8", "False", "4,", &[1, 3, 0, 2].map(i64::to_le_bytes).concat()), FOUR);
    assert_eq!(npy(">f4", "False", "4, 1", &[2., 4., 1., 3.].map(f32::to_be_bytes).concat()), FOUR);
    assert_eq!(npy("<f2", "False", "4,", &[0, 0x40, 0, 0x44, 0, 0x3c, 0, 0x42]), FOUR);
    assert_eq!(npy("|u1", "False", "2, 4", &[1, 3, 0, 2, 2, 0, 3, 1]), BOTH);
    assert_eq!(npy("|u1", "True", "2, 4", &[1, 2, 3, 0, 0, 3, 2, 1]), BOTH);
    assert!(npy("|u1", "False", "40000, 40000", &[1, 3, 0, 2]).contains("has 4 of its"));
    assert!(npy("|i1", "False", "4,", &[1, 3, 0, 0xfe]).contains("whole numbers"));
}

#[test]
fn encodings() {
    let text = "Lösung für 4 Damen\r\n· Q · ·\r\n· · · Q\r\nQ · · ·\r\n· · Q ·\r\n";
    let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
    };
    let (marked, latin) = (format!("\u{feff}{text}"), text.chars().map(|c| c as u8));
    let dos = latin.clone().map(|byte| if byte == 0xb7 { 0xfa } else { byte }).collect();
    let orders = [u16::to_le_bytes, u16::to_be_bytes];
    let wide = orders.into_iter().flat_map(|order| [utf16(text, order), utf16(&marked, order)]);
    for file in wide.chain([marked.clone().into_bytes(), latin.collect(), dos]) {
        assert_eq!(shown(file, ""), FOUR);
    }
    let glyphs = "□♕□□\n□□□♕\n♕□□□\n□□♕□\n";
    for (order, mark) in orders.into_iter().flat_map(|order| [(order, ""), (order, "\u{feff}")]) {
        assert_eq!(shown(utf16(&format!("{mark}{glyphs}"), order), ""), FOUR);
    }
}

#[test]
fn several_partial_boards_stay_apart() {
    let files =
        [",1,,\n,,,\n,,,\n,,,\n\n,,1,\n,,,\n,,,\n,,,", "n = 4\nqueens: (1,2)\n\nqueens: (1,3)"];
    assert_read("", "n = 4, base = 1: 2 _ _ _\nn = 4, base = 1: 3 _ _ _\n", &files);
    let expected = ["(1,2)", "(4,4)"]
        .map(|block| format!("n = 4, base = 1, blocks = [{block}], queens = []\n"));
    assert_read(
        "--size 4",
        &expected.concat(),
        &["Puzzle 1\nblocked: (1,2)\n\nPuzzle 2\nblocked: (4,4)"],
    );
}
