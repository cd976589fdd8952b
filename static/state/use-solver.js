import { useLayoutEffect } from "preact/hooks";
import { Task } from "./task.js";

/** Tasks outlive their views, so that a result is still there when the user comes back. @type {Map<string, Task>} */
const tasks = new Map();

/**
 * Run an operation for a view. A search started by hand goes on while another view is open.
 * @param {string} operation
 * @param {any} request Compared by content; null for nothing to do.
 * @param {{auto?: boolean, lane?: "instant" | "background", delay?: number, key?: string}} [options]
 * @returns {import("./task.js").TaskState}
 */
export function useSolver(operation, request, { auto = true, lane = "background", delay = 0, key = "" } = {}) {
  const name = `${operation} ${key}`;
  const task = tasks.get(name) ?? new Task(operation, lane);
  tasks.set(name, task);
  task.lane = lane;
  const requestKey = JSON.stringify(request);
  useLayoutEffect(() => task.want(request, { auto, delay }), [task, requestKey, auto]);
  useLayoutEffect(() => (auto ? () => task.cancel() : undefined), [task, auto]);
  return { ...task.state.value, stale: task.isStaleFor(requestKey) };
}

/** The error, if it is about this field. @param {any} error @param {string} field */
export const fieldError = (error, field) => (error?.field === field ? error : null);
