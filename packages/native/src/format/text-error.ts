import { isPlainError, type PlainError } from "@slf4t/values";
import { escapeControls, type Paint, quoteIfNeeded, STYLE, splitLines, valueText } from "./terminal-text.js";

/** The lines that show `error` below its event. Each is indented, so that none can pass for an event. */
export function errorLines(label: string, error: PlainError, indent: string, paint: Paint): string[] {
  const { name, message, stack, ...properties } = error;
  const [first, ...more] = splitLines(message);
  let head = `${indent}${label}: ${paint(STYLE.red, escapeControls(message ? `${name}: ${first}`.trimEnd() : name))}`;
  const nested: [string, PlainError][] = [];
  for (const [key, value] of Object.entries(properties)) {
    if (isPlainError(value)) nested.push([key === "cause" ? "caused by" : quoteIfNeeded(key), value]);
    else if (Array.isArray(value) && value.length > 0 && value.every(isPlainError)) {
      for (const [index, item] of value.entries()) nested.push([`${quoteIfNeeded(key)}[${index}]`, item]);
    } else head += ` ${paint(STYLE.faint, `${quoteIfNeeded(key)}=`)}${valueText(value)}`;
  }
  return [
    head,
    ...more.map((line) => `${indent}    ${paint(STYLE.red, escapeControls(line))}`),
    ...framesOf(error).map((frame) => `${indent}    ${paint(STYLE.faint, escapeControls(frame))}`),
    ...nested.flatMap(([key, inner]) => errorLines(key, inner, `${indent}  `, paint)),
  ];
}

/** The stack without the name and message that V8 repeats at its start. */
function framesOf({ message, stack }: PlainError): string[] {
  const start = /^[\w$]+( \[\w+\])?(: |$|(?=\n))/.exec(stack)?.[0];
  const repeatsMessage = start !== undefined && `${stack}\n`.startsWith(`${message}\n`, start.length);
  return (repeatsMessage ? stack.slice(start.length + message.length) : stack)
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}
