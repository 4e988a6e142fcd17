/* Building the page. Text only ever becomes text nodes, never markup. */

const FIRST_PAGE_SIZE = 8;
const PAGE_SIZE = 100;

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {Content[]} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) {
    element.className = className;
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} className
 * @param {() => void} action
 * @param {Content[]} children
 */
export function button(className, action, ...children) {
  const element = make("button", className, ...children);
  element.type = "button";
  element.addEventListener("click", action);
  return element;
}

/**
 * Something to read, with a bar beside it.
 * @param {number} share from 0 to 1
 * @param {string} text
 */
export function meter(share, text) {
  const fill = make("span", "fill");
  fill.style.width = `${100 * Math.min(share, 1)}%`;
  return make("span", "meter", make("span", "track", fill), make("span", "reading", text));
}

/**
 * The entries of a description list, less those without content.
 * @param {[string, Content][]} pairs
 */
export function described(pairs) {
  return pairs
    .filter(([, value]) => value !== "")
    .map(([term, value]) => make("div", "", make("dt", "", term), make("dd", "", value)));
}

/**
 * A table whose first column names its rows.
 * @template Row
 * @param {string} label
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 */
export function table(label, columns, rows) {
  /**
   * @param {"col" | "row"} scope
   * @param {Column<Row>} column
   * @param {Content} content
   */
  const header = (scope, column, content) =>
    Object.assign(make("th", column.style || "", content), { scope });
  const head = make("tr", "", ...columns.map((column) => header("col", column, column.heading)));
  const body = make("tbody", "");
  for (const row of rows) {
    const [first, ...rest] = columns;
    const cells = rest.map((column) => make("td", column.style || "", column.cell(row)));
    body.append(make("tr", "", header("row", first, first.cell(row)), ...cells));
  }
  const element = make("table", "", make("thead", "", head), body);
  element.setAttribute("aria-label", label);
  return make("div", "scroller", element);
}

/**
 * A list that shows its items a page at a time, which keeps thousands of them quick.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => Content[]} render
 */
export function pagedList(items, render) {
  const list = make("ul", "rows");
  /** @param {number} count */
  const showMore = (count) => {
    const page = items.slice(list.children.length, list.children.length + count);
    const rows = page.map((item) => make("li", "", ...render(item)));
    rows.forEach((row) => list.append(row));
    more.textContent = `Show more (${items.length - list.children.length} left)`;
    more.hidden = list.children.length === items.length;
    return rows[0];
  };
  const more = button("more", () => Object.assign(showMore(PAGE_SIZE), { tabIndex: -1 }).focus());
  more.addEventListener("unfold", () => showMore(items.length));
  showMore(FIRST_PAGE_SIZE);
  return make("div", "", list, more);
}

// Paper has no button for more.
window.addEventListener("beforeprint", () => {
  const buttons = document.querySelectorAll("details[open] .more, .unplaced .more");
  buttons.forEach((more) => more.dispatchEvent(new Event("unfold")));
});
