import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);

// src/system/errors.ts
var InputError = class extends Error {
  code;
  /** Extra fields for the JSON error object. */
  details;
  constructor(code, message, details = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
};
function errorCode(error) {
  return error?.code;
}
function errorMessage(error) {
  return error instanceof Error ? error.message : String(error);
}
var StepError = class extends Error {
  code;
  details;
  constructor(code, message, details = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
};

export {
  InputError,
  errorCode,
  errorMessage,
  StepError
};
