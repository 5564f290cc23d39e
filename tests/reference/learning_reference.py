#!/usr/bin/env python3
"""Writes learning_reference.json: what scikit-learn and SciPy make of one synthetic table. Run it from any folder."""
import json
import pathlib

import numpy as np
from scipy import stats
from sklearn.decomposition import PCA
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score
from sklearn.preprocessing import StandardScaler
from sklearn.svm import SVC

rng = np.random.default_rng(1)
y = (np.arange(120) % 3 == 0).astype(int)
x = rng.standard_normal((120, 5)) @ rng.standard_normal((5, 5)) + np.outer(y, [2, 0, 1, 0, -3])
x = np.round(x * [1, 10, 100, 1, 3] + [0, 50, -200, 0, 7], 2)
z = StandardScaler().fit_transform(x)
out = {"rows": x, "labels": y, "scaled": z[:4]}

pca = PCA().fit(z)
signs = np.sign(pca.components_[np.arange(5), np.abs(pca.components_).argmax(1)])
out["pca-variances"] = pca.explained_variance_
out["pca-shares"] = pca.explained_variance_ratio_
out["pca-axes"] = pca.components_ * signs[:, None]
out["pca-projected"] = (pca.transform(z) * signs)[:4, :3]
out["pca-positive-shares"] = PCA().fit(z[y == 1]).explained_variance_ratio_
out["pca-negative-shares"] = PCA().fit(z[y == 0]).explained_variance_ratio_

out["anova-f"], out["anova-p"] = stats.f_oneway(x[y == 1], x[y == 0])
pairs = [stats.f_oneway(a, b) for a in np.split(x[y == 1], 2) for b in np.split(x[y == 0], 4)]
out["anova-scores"] = sum((pair.pvalue < 0.001).astype(int) for pair in pairs)
out["anova-mean-f"] = np.mean([pair.statistic for pair in pairs], axis=0)

for name, classifier in {
    "rbf-svm": SVC(C=1, gamma=1 / 5, tol=1e-6),
    "weighted-rbf-svm": SVC(C=4, gamma=0.5 / 5, class_weight="balanced", tol=1e-6),
    "linear-svm": SVC(C=1, kernel="linear", tol=1e-6),
    "logistic": LogisticRegression(C=1, tol=1e-10, max_iter=1000),
}.items():
    out[name] = classifier.fit(z, y).decision_function(z)[:30]

out["roc-area"] = [roc_auc_score(y, z[:, 0])]
out["proportions"] = [[k, n, *stats.binomtest(k, n).proportion_ci()] for k, n in [(0, 5), (7, 7), (29, 33), (400, 900)]]
out["poisson"] = [[k, stats.chi2.ppf(0.025, 2 * k) / 2 if k else 0, stats.chi2.ppf(0.975, 2 * k + 2) / 2]
                  for k in (0, 1, 12, 3000)]
out["binomial-tails"] = [[k, n, p, stats.binom.sf(k - 1, n, p)] for k, n, p in [(5, 6, 0.2), (1, 3, 0.5), (30, 39, 0.6)]]

lines = (f'"{key}": {json.dumps([float(f"{v:.8g}") for v in np.ravel(out[key])], separators=(",", ":"))}' for key in out)
pathlib.Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
