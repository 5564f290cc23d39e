#include "engine/learning/classifiers/booster.h"

#include "engine/core/error.h"
#include "engine/core/tr.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <xgboost/c_api.h>

namespace ictoscope {
namespace {

void require(int status)
{
    if (status != 0)
        throw Error(Tr::tr("The trees could not be fitted: %1. Try fewer rows or channels.")
                        .arg(QString::fromUtf8(XGBGetLastError()).section('\n', 0, 0)));
}

} // namespace

Booster::Booster(const Rows& rows, const QMap<QString, QString>& parameters)
    : m_rows(nullptr, XGDMatrixFree), m_booster(nullptr, XGBoosterFree)
{
    void* matrix = nullptr;
    require(XGDMatrixCreateFromMat_omp(rows.values.data(), rows.count(), rows.width, NAN, &matrix, 1));
    m_rows.reset(matrix);
    void* booster = nullptr;
    require(XGBoosterCreate(&matrix, 1, &booster));
    m_booster.reset(booster);
    // One thread, so that the trees are the same on any computer and folds can run side by side.
    QMap<QString, QString> all{{"nthread", "1"}, {"verbosity", "0"}, {"base_score", "0"}, {"seed", "1"}};
    all.insert(parameters);
    for (const auto& [key, value] : all.asKeyValueRange())
        require(XGBoosterSetParam(booster, qPrintable(key), qPrintable(value)));
}

void Booster::grow(std::vector<float> gradients, std::vector<float> hessians)
{
    require(XGBoosterBoostOneIter(m_booster.get(), m_rows.get(), gradients.data(), hessians.data(), gradients.size()));
}

std::vector<float> Booster::sums() const
{
    bst_ulong count = 0;
    const float* values = nullptr;
    require(XGBoosterPredict(m_booster.get(), m_rows.get(), 1, 0, 0, &count, &values));
    return {values, values + count};
}

QJsonArray Booster::trees() const
{
    bst_ulong length = 0;
    const char* text = nullptr;
    require(XGBoosterSaveModelToBuffer(m_booster.get(), R"({"format": "json"})", &length, &text));
    const QJsonDocument model = QJsonDocument::fromJson(QByteArray(text, static_cast<qsizetype>(length)));
    return model["learner"]["gradient_booster"]["model"]["trees"].toArray();
}

} // namespace ictoscope
