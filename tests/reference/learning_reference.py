#!/usr/bin/env python3
"""Writes learning_reference.json: what scikit-learn, XGBoost and SciPy make of one synthetic table. Run it from any folder."""
import json
import pathlib

import numpy as np
import xgboost
from scipy import stats
from sklearn.decomposition import PCA
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.ensemble import RandomForestClassifier
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import cohen_kappa_score, roc_auc_score
from sklearn.neighbors import KNeighborsClassifier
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
    "lda": LinearDiscriminantAnalysis(solver="lsqr", shrinkage=0.1),
}.items():
    out[name] = classifier.fit(z, y).decision_function(z)[:30]

votes = 15 * KNeighborsClassifier(15).fit(z, y).predict_proba(z)[:30] + 0.5
out["knn"] = np.log(votes[:, 1] / votes[:, 0])
boosting = {"objective": "binary:logistic", "tree_method": "hist", "max_bin": 64, "eta": 0.1, "max_depth": 4}
out["boosted-trees"] = xgboost.train(boosting, xgboost.DMatrix(z, y), 20).predict(xgboost.DMatrix(z[:30]), output_margin=True)
out["forest"] = RandomForestClassifier(2000, max_features=3, random_state=1).fit(z[30:], y[30:]).predict_proba(z[:30])[:, 1]
out["kappa"] = [cohen_kappa_score(*([a <= t < b or c <= t < d for t in range(200)]
                                    for a, b, c, d in [(10, 40, 100, 120), (16, 44, 150, 160)]))]

t = np.arange(400) / 400
chirps = np.array([100 * np.sin(2 * np.pi * (20 + 9 * c) * t * t) + 300 * (t < 0.01 * (c + 1)) for c in range(4)])
magnitudes = np.log10(np.abs(np.fft.rfft(chirps))[:, 1:48])
matrices = [np.corrcoef(chirps), np.corrcoef(stats.zscore(magnitudes))]
out["correlation-rows"] = [[*magnitudes[c], *(np.linalg.eigvalsh(m)[::-1][c] for m in matrices),
                            *(m[c, (c + k) % 4] for k in (1, 2) for m in matrices)] for c in range(4)]

out["roc-area"] = [roc_auc_score(y, z[:, 0])]
out["proportions"] = [[k, n, *stats.binomtest(k, n).proportion_ci()] for k, n in [(0, 5), (7, 7), (29, 33), (400, 900)]]
out["poisson"] = [[k, stats.chi2.ppf(0.025, 2 * k) / 2 if k else 0, stats.chi2.ppf(0.975, 2 * k + 2) / 2]
                  for k in (0, 1, 12, 3000)]
out["binomial-tails"] = [[k, n, p, stats.binom.sf(k - 1, n, p)] for k, n, p in [(5, 6, 0.2), (1, 3, 0.5), (30, 39, 0.6)]]

lines = (f'"{key}": {json.dumps([float(f"{v:.8g}") for v in np.ravel(out[key])], separators=(",", ":"))}' for key in out)
pathlib.Path(__file__).with_suffix(".json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
