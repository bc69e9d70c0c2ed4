// Templates escape what is put into them, and update the page in place, so focus and scroll survive a refresh.
export { html, noChange, nothing, render, svg } from "/_static/lit-html/3.3.1/lit-html.js";
export { keyed } from "/_static/lit-html/3.3.1/directives/keyed.js";
export { live } from "/_static/lit-html/3.3.1/directives/live.js";
