#!/usr/bin/env bash
# The manual: its shell examples run, its links lead somewhere, and what it quotes is current.
. "$(dirname "$0")/../tools.sh"
need cc:gcc python3:python3
need_nqueens
faults=0
fault() {
    echo "FAILED: $*" >&2
    faults=$((faults + 1))
}

prose() { awk '/^ *```/ { inside = !inside; next } !inside' "$1"; }
anchors() { prose "$1" | sed -nE 's/^#+ +//p' | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]_\n-'; }

check_links() {
    local link file
    while read -r link; do
        file=$(dirname "$1")/${link%%#*}
        [[ $link != \#* ]] || file=$1
        if [ ! -e "$file" ]; then
            fault "$1: the link to $link leads nowhere"
        elif [[ $file == *.md && $link == *\#* ]] && ! grep -qxF -- "${link#*#}" <(anchors "$file"); then
            fault "$1: there is no heading for $link"
        fi
    done < <(prose "$1" | grep -oE '\]\([^) ]+|(src|href)="[^"]+' | sed -E 's/^(\]\(|[a-z]+=")//' | grep -vE '^[a-z]+:')
}

# A block under the line <!-- quotes FILE --> is that file.
check_quotes() {
    local line file
    while IFS=': ' read -r line _ _ file _; do
        tail -n +$((line + 2)) "$1" | sed -n '/^```/,$!p' | diff - "$file" || fault "$1: its copy of $file differs"
    done < <(grep -n '^<!-- quotes ' "$1")
}

for page in README.md docs/*.md; do
    before=$faults
    run_examples "$page" || fault "$page: an example failed"
    check_links "$page"
    check_quotes "$page"
    [ "$faults" != "$before" ] || echo "ok: $page"
done

python3 tests/languages.py || fault "docs/languages.md differs from the source"

# Each algorithm has a heading, and each name that the page has in backquotes exists. A parameter
# under an algorithm's heading is one of its own, and takes the value that is given to it.
algorithms=$(nqueens algorithms | grep '^[a-z]' | sort)
awk -F'`' '/^### / { print $2 }' docs/algorithms.md | sort | diff - <(echo "$algorithms") ||
    fault "the headings of docs/algorithms.md (<) differ from nqueens algorithms (>)"
takes() {
    if [[ $2 == *=* ]]; then
        nqueens solve 1 --algorithm "$1" --set "$2" &>/dev/null
    else
        [[ $(nqueens algorithms "$1") == *"--set $2="* ]]
    fi
}
while read -r name section; do
    ! grep -qxF -- "$name" <<<"$algorithms" || continue
    for algorithm in ${section:-$algorithms}; do
        ! takes "$algorithm" "$name" || continue 2
    done
    fault "docs/algorithms.md: $name is no setting of ${section:-any algorithm}"
done < <(prose docs/algorithms.md | awk -F'`' '/^#+ / { section = $2 }
    { for (i = 2; i <= NF; i += 2) if ($i ~ /^[a-z][a-z-]*(=[^ ]+)?$/) print $i, section }')
[ "$faults" = 0 ]
