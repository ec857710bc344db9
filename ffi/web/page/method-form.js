// The choice of a method, with a field for each of its parameters.
import { element, part } from "../../../bench/src/replay/viewer/dom.js";
import { bindField, remember } from "./address.js";
import { listField } from "./fields.js";
/** @import { Field } from "./address.js" */
/** @import { Algorithm, Parameter } from "./types.js" */

/** @type {(name: string, parameter: Parameter) => Field} */
function parameterField(name, { choices, default: usual }) {
  const options = choices.map((choice) => new Option(choice));
  const field = choices.length ? element("select", { name }, options) : element("input", { name, type: "text" });
  field.value = usual;
  bindField(field);
  return field;
}

export class MethodForm {
  /**
   * @param {string} key names the method in the address, and begins the keys of its parameters
   * @param {Algorithm[]} algorithms
   */
  constructor(key, algorithms) {
    this.key = key;
    this.algorithms = algorithms;
    this.root = part(`#method-${key}`);
    this.list = listField(key, algorithms.map((algorithm) => algorithm.name));
    /** @type {Map<string, Field>} */
    this.fields = new Map();
    this.list.addEventListener("input", () => {
      remember(Object.fromEntries([...this.fields.values()].map((field) => [field.name, ""])));
      this.showParameters();
    });
    this.showParameters();
  }

  showParameters() {
    const algorithm = this.algorithms.find(({ name }) => name === this.list.value);
    const parameters = algorithm?.parameters ?? [];
    this.fields.clear();
    const rows = parameters.map((parameter) => {
      const field = parameterField(`${this.key}.${parameter.name}`, parameter);
      this.fields.set(parameter.name, field);
      const help = parameter.choices.length ? parameter.help : `${parameter.help} (${parameter.domain})`;
      return element("label", {}, [element("span", {}, [parameter.name]), field, element("small", {}, [help])]);
    });
    part(".summary", this.root).textContent = algorithm ? `${algorithm.summary}.` : "";
    part(".source", this.root).textContent = algorithm ? `Source: ${algorithm.source}.` : "";
    part(".parameters", this.root).replaceChildren(...rows);
    part("summary", this.root).textContent = rows.length ? "Parameters" : "Source";
    part("details", this.root).hidden = !algorithm;
  }

  /** @returns {{algorithm: string, parameters: Record<string, string>}} */
  choice() {
    const values = [...this.fields].map(([name, field]) => [name, field.value]);
    return { algorithm: this.list.value, parameters: Object.fromEntries(values) };
  }
}
