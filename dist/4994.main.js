export const id = 4994;
export const ids = [4994];
export const modules = {

44994:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
checkSite: () => ( checkSite)
});
var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94150);

async function checkSite(plan) {
	if (!plan.hasUserCode)
		return plan;
	const problems = [...plan.report.diagnostics];
	for (const file of plan.files) {
		if (file.path.endsWith('.html'))
			await file.render((problem) => problems.push(problem));
	}
	return (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__ .s)(plan, problems, plan.options);
}

})

};
