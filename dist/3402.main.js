export const id = 3402;
export const ids = [3402];
export const modules = {

13402:
((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
__webpack_require__.d(__webpack_exports__, {
all: () => ( lowlight__WEBPACK_IMPORTED_MODULE_0__.l)
});
var lowlight__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34479);

})

};
